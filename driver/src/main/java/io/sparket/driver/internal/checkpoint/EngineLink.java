package io.sparket.driver.internal.checkpoint;

import io.sparket.driver.internal.state.Manifest;
import io.sparket.driver.internal.state.Snapshot;
import io.sparket.kernels.Gate;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Vectors;
import java.util.function.Consumer;

/** What checkpoints need of an engine, where the full engine and the sector engine differ. */
interface EngineLink {
  /** Vectors that the engine has lent, and whose loan is in the log. */
  interface Loan {
    long length();

    /** Returns about log2 of the amplitudes that a product works on. */
    int bits();

    /** Returns the vectors. In a replay they exist only once it has ended. */
    Vectors vectors();

    /** Runs the products that wait. */
    void drain();

    Snapshot snapshot();
  }

  /** Links a new simulator to a log, which may be replaying. */
  static EngineLink of(ExtendedSimulator fresh, CallLog log) {
    return fresh.sector().isPresent() ? new SectorLink(fresh, log) : new FullLink(fresh, log);
  }

  /** Leaves the engine with the checkpoint's amplitudes, and returns what they are. */
  Manifest.Content endReplay();

  /** Takes the place of allocating qubits in a replay. */
  void skipAllocation(int count);

  /** Takes the place of a gate in a replay. */
  void skip(Gate gate);

  /** Draws from the random source as a measurement does. */
  void skipMeasurement();

  /** Draws from the random source as sampling does. */
  void skipSample(int shots);

  /** Tells whether the waiting gates should run before this one, which is not yet logged. */
  boolean endsSliceBefore(Gate gate);

  /**
   * Tells whether they should run with this one, which the engine has taken and the log has noted.
   */
  boolean endsSliceWith(Gate gate);

  /** Runs the gates that wait. */
  void drain();

  /** Tells whether a query has left no gates waiting. */
  boolean isDrained();

  /** Returns the state. */
  Snapshot snapshot();

  /** Lends vectors as {@link ExtendedSimulator#withVectors} does. */
  void lend(long[] directions, int count, Consumer<Loan> work);
}
