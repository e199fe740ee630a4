package io.sparket.kernels.internal.extension;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.engine.StateAccess;
import io.sparket.kernels.internal.sector.SectorAccess;
import io.sparket.kernels.internal.state.AmplitudeSource;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * A simulator that can also apply what is not unitary, lend {@link Vectors}, load, save and reseed.
 * Every simulator that Sparket makes is one.
 */
public interface ExtendedSimulator extends Simulator {
  /** Returns a simulator that a user has handed back to Sparket. */
  static ExtendedSimulator of(Simulator simulator) {
    if (simulator instanceof ExtendedSimulator extended) {
      return extended;
    }
    throw new IllegalArgumentException(
        "the simulator must come from LocalSimulator.create or SparkSimulator.create");
  }

  /** Returns how amplitudes are stored. */
  Precision precision();

  /** Starts the random source afresh; forks made earlier keep the old one. */
  void reseed(long seed);

  /**
   * Multiplies each amplitude by a factor once for each of these qubits that is 1, and normalises:
   * what it does to a state to see none of them decay.
   */
  void damp(long mask, double factor);

  /**
   * Lends the state as the first of several vectors, and takes that vector back as the state, which
   * the work must leave normalised. If the work fails, the simulator is closed.
   *
   * @param directions the flips of qubits by which the vectors may differ from the state
   * @param count the number of vectors, 2 or more
   */
  void withVectors(long[] directions, int count, Consumer<Vectors> work);

  /**
   * Has other calls evolve the state under an operator. They must draw no random number and leave
   * no result but the state, since a resumed job skips those that it has finished.
   */
  default void evolve(PauliSum hamiltonian, double time, Runnable calls) {
    calls.run();
  }

  /** Returns the basis states that are stored, if this is the sector engine. */
  default Optional<SectorSpace> sector() {
    return Optional.empty();
  }

  /**
   * Returns a number that a query works out from many readings of the state. A checkpoint keeps
   * that number alone.
   *
   * @param question tells this query from others
   */
  default double derive(long question, ToDoubleFunction<Simulator> query) {
    return query.applyAsDouble(this);
  }

  /**
   * Returns bounds on an operator's eigenvalues among the stored states, if the storage gives any.
   */
  default Optional<Interval> spectrum(PauliSum operator) {
    return Optional.empty();
  }

  /** Replaces the state, and allocates the embedding's qubits; any others are then in |0⟩. */
  void load(Embedding embedding, AmplitudeSource amplitudes);

  /** Returns the amplitudes as they are stored, for saving them. */
  StateAccess access();

  /** Does the same for the sector engine. */
  default SectorAccess sectorAccess() {
    throw new IllegalStateException("this is not the sector engine");
  }
}
