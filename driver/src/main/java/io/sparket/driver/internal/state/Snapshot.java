package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.engine.SettledState;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.state.Backend;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * An engine's amplitudes with no work waiting, ready to be stored. It holds until the engine is
 * used again.
 */
public interface Snapshot {
  /**
   * Files that have been written.
   *
   * @param onCommit tells the engine that it may recover from them
   */
  record Written(StateManifest manifest, Runnable onCommit) {}

  /** Has each partition write its part into a folder. */
  Written write(Location folder, Optional<Manifest.Position> position);

  /** Returns the state of either engine, and any vectors that the sector engine has lent. */
  static Snapshot of(ExtendedSimulator engine) {
    return engine.sector().isPresent()
        ? new SectorSnapshot(engine)
        : of(engine.access().backend(), engine.access().settle());
  }

  /** Returns the amplitudes of the full engine. */
  static Snapshot of(Backend backend, SettledState state) {
    return (folder, position) -> {
      Precision precision = backend.format().precision();
      PartWriter writer = PartWriter.of(folder, state.ranges(), precision);
      List<Manifest.Part> parts = new ArrayList<>(backend.ask(writer));
      parts.sort(Comparator.comparing(Manifest.Part::file));
      Manifest manifest =
          new Manifest(state.embedding(), precision, writer.blockBytes(), parts, position);
      return new Written(
          manifest, () -> backend.recoverFrom(state.ranges(), PartReader.of(folder, manifest)));
    };
  }

  /** Returns no amplitudes, in the form of the sector engine. */
  static Snapshot nothingIn(SectorSpace space) {
    long qubits = space.reference() | space.qubits();
    return (folder, position) ->
        new Written(
            new SectorManifest(qubits, space, Precision.DOUBLE, List.of(), position), () -> {});
  }
}
