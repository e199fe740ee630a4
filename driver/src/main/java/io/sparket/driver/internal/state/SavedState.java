package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.library.internal.CallHash;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A state that can be loaded: a folder of parts, a NumPy file or a Parquet table. */
public sealed interface SavedState permits SavedState.Parts, SectorState, NpyFile, ParquetState {
  /** Returns what the amplitudes mean. */
  Embedding embedding();

  /** Returns a text that differs between states. */
  String identity();

  /** Returns its manifest, if the sector engine wrote it. */
  default Optional<SectorManifest> inSector() {
    return Optional.empty();
  }

  /** Replaces the engine's state. */
  void loadInto(ExtendedSimulator engine);

  /** Tells whether only a simulator on Spark can load or save a state of this name. */
  static boolean needsSpark(Location location) {
    return ParquetState.isNamedBy(location);
  }

  /**
   * Reads a state's description, and none of its amplitudes.
   *
   * @param register the width to assume for a table that does not state its own
   */
  static SavedState open(Location location, int register) {
    try {
      Location.Status status =
          location
              .status()
              .orElseThrow(
                  () -> new RefusalException(location + " does not exist; check the path"));
      if (needsSpark(location)) {
        return ParquetState.open(location, status, register);
      }
      if (!status.isFolder()) {
        return NpyFile.open(location, status);
      }
      Generation generation = new Generation(location);
      if (!generation.isCommitted()) {
        generation = newestIn(location);
      }
      StateManifest manifest = generation.manifest();
      if (!manifest.isState()) {
        throw new RefusalException(
            generation.folder()
                + " is a checkpoint from inside a method, and holds no state of the register; load what `save-state` wrote");
      }
      return of(generation.folder(), manifest);
    } catch (IOException e) {
      throw new RefusalException("cannot read " + location + ": " + Location.reason(e), e);
    }
  }

  /** Returns the amplitudes that a folder's manifest describes. */
  static SavedState of(Location folder, StateManifest manifest) {
    return manifest instanceof SectorManifest sector
        ? new SectorState(folder, sector)
        : new Parts(folder, (Manifest) manifest);
  }

  /** Tells whether the sector engine can save a state of this name. */
  static boolean takesSector(Location location) {
    return !NpyFile.isNamedBy(location) && !ParquetState.isNamedBy(location);
  }

  private static Generation newestIn(Location root) {
    return Stream.of(StateFolder.ofStates(root), StateFolder.ofCheckpoints(root))
        .flatMap(folder -> folder.committed().stream())
        .findFirst()
        .orElseThrow(
            () ->
                new RefusalException(
                    root + " holds no complete state; name a folder that `save-state` wrote"));
  }

  /** Refuses a place that a state of this many qubits cannot be saved to. */
  static void requireSavable(Location location, int qubits) {
    if (NpyFile.isNamedBy(location)) {
      NpyFile.requireWritable(location, qubits);
    } else if (needsSpark(location)) {
      ParquetState.requireWritable(location);
    } else {
      StateFolder.ofStates(location).requireWritable();
    }
  }

  /** Saves the engine's state in place of the one that was saved there before. */
  static void save(ExtendedSimulator engine, Location location) {
    int qubits = StateLoading.width(engine);
    requireSavable(location, qubits);
    if (NpyFile.isNamedBy(location)) {
      NpyFile.write(engine, qubits, location);
    } else if (needsSpark(location)) {
      ParquetState.write(engine, qubits, location);
    } else {
      Snapshot snapshot = Snapshot.of(engine);
      StateFolder.ofStates(location)
          .add(added -> added.write(snapshot, Optional.empty(), Optional.empty()), Set.of());
    }
  }

  /** A state in Sparket's own format. */
  final class Parts implements SavedState {
    private final Location folder;
    private final Manifest manifest;

    private Parts(Location folder, Manifest manifest) {
      this.folder = folder;
      this.manifest = manifest;
    }

    @Override
    public Embedding embedding() {
      return manifest.embedding();
    }

    @Override
    public String identity() {
      CallHash trace = new CallHash().add(embedding().origin()).add(embedding().directions());
      trace.add(embedding().factor());
      manifest.parts().forEach(part -> trace.add(part.checksums()));
      return Long.toHexString(trace.value());
    }

    @Override
    public void loadInto(ExtendedSimulator engine) {
      PartReader parts = PartReader.of(folder, manifest);
      if (manifest.position().filter(at -> at.content() == Manifest.Content.VECTORS).isPresent()) {
        // A method's vectors have no norm that could be checked.
        engine.load(embedding(), parts);
      } else {
        StateLoading.loadExactly(engine, embedding(), parts, folder);
      }
    }
  }
}
