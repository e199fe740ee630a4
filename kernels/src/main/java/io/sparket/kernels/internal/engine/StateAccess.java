package io.sparket.kernels.internal.engine;

import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.ShardRanges;
import java.util.function.Consumer;

/** A simulator's amplitudes as they are stored: what saving, loading and resuming work with. */
public interface StateAccess {
  /** Returns where the amplitudes live. */
  Backend backend();

  /** Hands every gate to the backend, and returns what its amplitudes then mean. */
  SettledState settle();

  /**
   * Replaces the state, and allocates the embedding's qubits; any others are then in |0⟩.
   *
   * @param loader puts the amplitudes into the backend, or else leaves it as a new one
   */
  void load(Embedding embedding, Consumer<ShardRanges> loader);

  /** Multiplies the state by a number, to correct the norm of one that was loaded. */
  void rescale(double scale);

  /** Lends the state as the first of some vectors, until they are given back. */
  ShardVectors lendVectors(long[] directions, int count);

  /**
   * Takes the state, which was loaded from {@link ShardVectors#settle}, for those vectors again.
   *
   * @param basis their {@link ShardVectors#basis}
   */
  ShardVectors resumeVectors(Embedding basis, int count);

  /** Makes the first of the lent vectors the state. */
  void takeBack(ShardVectors vectors);

  /** Returns about log2 of the amplitudes that the latest gate works on. */
  int activeBits();

  /** Tells whether the planner holds no work back. */
  boolean isDrained();

  /** Counts gates that an earlier run has applied, in statistics and progress. */
  void skipGates(long count);

  /** Draws from the random source as a measurement does. */
  void skipMeasurement();

  /** Draws from the random source as sampling does. */
  void skipSample(int shots);
}
