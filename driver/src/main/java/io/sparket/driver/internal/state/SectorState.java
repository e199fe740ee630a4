package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.sector.RowTask;
import io.sparket.kernels.internal.sector.SectorAccess;
import io.sparket.kernels.internal.sector.SectorBasis;
import io.sparket.library.internal.CallHash;
import java.util.List;
import java.util.Optional;

/**
 * A state that the sector engine stored. It loads into the full engine, or into the sector engine
 * with the same sector.
 */
record SectorState(Location folder, SectorManifest manifest) implements SavedState {
  private SectorExpansion expansion() {
    return new SectorExpansion(
        SectorFiles.of(folder, manifest, 0), manifest.space(), manifest.qubits());
  }

  @Override
  public Embedding embedding() {
    return expansion().embedding();
  }

  @Override
  public Optional<SectorManifest> inSector() {
    return Optional.of(manifest);
  }

  @Override
  public String identity() {
    SectorSpace space = manifest.space();
    CallHash trace =
        new CallHash().add(space.reference()).add(space.rowQubits()).add(space.columnQubits());
    manifest
        .planes()
        .forEach(
            plane ->
                trace.add(plane.imaginary() ? 1 : 0).add(Double.doubleToLongBits(plane.scale())));
    manifest.files().forEach(part -> trace.add(part.checksums()));
    return Long.toHexString(trace.value());
  }

  @Override
  public void loadInto(ExtendedSimulator engine) {
    if (engine.sector().isEmpty()) {
      StateLoading.loadExactly(engine, embedding(), expansion(), folder);
      return;
    }
    SectorAccess access = engine.sectorAccess();
    if (manifest.planes().stream().anyMatch(plane -> plane.vector() >= access.vectors())) {
      throw new DamagedStateException(folder, "it has more vectors than the method");
    }
    for (int vector = 0; vector < access.vectors(); vector++) {
      SectorFiles files = SectorFiles.of(folder, manifest, vector);
      double[] scales = new double[2];
      files.planes().forEach(plane -> scales[plane.imaginary() ? 1 : 0] = plane.scale());
      access.replace(vector, scales, part -> fill(part, files));
    }
    // A method's vectors have no norm that could be checked.
    if (access.vectors() == 1) {
      StateLoading.requireState(engine, folder);
    }
  }

  private static void fill(RowTask.Part part, SectorFiles files) {
    SectorBasis basis = part.basis();
    SectorOrder order = new SectorOrder(basis.space());
    double[] numbers = new double[2 * basis.widest()];
    List<PlaneReader> readers = files.readers();
    for (int number = basis.held().first(); number < basis.held().end(); number++) {
      SectorBasis.Address at = basis.row(number);
      long[] columns = at.block().columns().masks();
      long first = order.position(basis.label(at.block(), at.row()) | columns[0]);
      for (int plane = 0; plane < readers.size(); plane++) {
        readers.get(plane).read(first, columns.length, numbers);
        basis.reorder(at.block(), at.row(), numbers);
        part.planes().get(plane).write(at.block(), at.row(), numbers, 0);
      }
    }
  }
}
