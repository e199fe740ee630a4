package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.sector.SectorAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sector engine's state, with the vectors that it has lent. */
record SectorSnapshot(ExtendedSimulator engine) implements Snapshot {
  @Override
  public Written write(Location folder, Optional<Manifest.Position> position) {
    SectorAccess access = engine.sectorAccess();
    List<SectorManifest.Plane> planes = new ArrayList<>();
    for (int vector = 0; vector < access.vectors(); vector++) {
      double[] scales = access.scales(vector);
      int[] present = IntStream.range(0, 2).filter(which -> scales[which] != 0).toArray();
      List<List<Manifest.Part>> written =
          present.length == 0
              ? List.of()
              : access.read(vector, new PlaneWriter(folder, engine.precision()));
      for (int i = 0; i < present.length; i++) {
        int plane = i;
        List<Manifest.Part> parts =
            written.stream()
                .filter(files -> !files.isEmpty())
                .map(files -> files.get(plane))
                .toList();
        planes.add(new SectorManifest.Plane(vector, present[i] == 1, scales[present[i]], parts));
      }
    }
    return new Written(
        new SectorManifest(
            engine.allocated(), access.basis().space(), engine.precision(), planes, position),
        () -> {});
  }
}
