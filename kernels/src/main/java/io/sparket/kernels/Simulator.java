package io.sparket.kernels;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A quantum state, in this process or on a cluster.
 *
 * <p>Gates are queued and planned in a bounded window, so the work may happen in a later call; any
 * call may therefore throw {@link RefusalException} if the state would outgrow its memory. A qubit
 * takes memory only once it leaves a basis state. Using a qubit that is not allocated throws {@link
 * IllegalArgumentException} and changes nothing. A simulator belongs to one thread at a time.
 *
 * <p>Only Sparket implements this interface; later releases may add methods.
 */
public interface Simulator extends AutoCloseable {
  /** The most qubits that can be allocated at once: an index is a non-negative {@code long}. */
  int MAX_QUBITS = 63;

  /** Allocates the lowest {@code count} free qubits, each in |0⟩, and returns their numbers. */
  int[] allocate(int count);

  /**
   * Frees qubits.
   *
   * @throws IllegalStateException if one is not in |0⟩; none is freed then
   */
  void release(int... qubits);

  /** Returns the mask of allocated qubits. */
  long allocated();

  /** Applies one gate. */
  void apply(Gate gate);

  /** Applies gates in order, without holding them all in memory. */
  default void apply(Stream<? extends Gate> gates) {
    gates.forEachOrdered(this::apply);
  }

  /** Measures a Pauli string as one joint outcome, and collapses the state. */
  Result measure(PauliString observable);

  /** Measures one qubit in the Z basis, and leaves it in the state found. */
  default Result measure(int qubit) {
    return measure(PauliString.of(Pauli.Z, qubit));
  }

  /** Measures one qubit and puts it in |0⟩. */
  default void reset(int qubit) {
    if (measure(qubit) == Result.ONE) {
      apply(Gates.x(qubit));
    }
  }

  /** Returns the probability of an outcome, without collapsing the state or drawing a number. */
  double probability(PauliString observable, Result outcome);

  /**
   * Collapses the state as if a measurement had given {@code outcome}.
   *
   * @throws IllegalStateException if that outcome is impossible
   */
  void postselect(PauliString observable, Result outcome);

  /** Returns the distribution over up to 26 qubits; bit j of a position is {@code qubits[j]}. */
  double[] probabilities(int... qubits);

  /**
   * Draws independent basis states without collapsing the state. For one seed the draws do not
   * depend on threads or partitions, except where rounding decides a near tie.
   */
  long[] sample(int shots);

  /** Returns the amplitudes of the given basis states, in the same order. */
  List<Complex> amplitudes(long... indices);

  /** Returns up to {@code count} likeliest basis states, likeliest first, omitting exact zeros. */
  List<Amplitude> top(int count);

  /** Returns expectation values, in the same order. Asking for many at once is cheaper. */
  double[] expectations(List<PauliSum> observables);

  /** Returns one expectation value. */
  default double expectation(PauliSum observable) {
    return expectations(List.of(observable))[0];
  }

  /**
   * Returns an independent copy of the state, or nothing if there is no room for one. The copy
   * shares this simulator's random source and statistics, and must be closed.
   */
  Optional<Simulator> fork();

  /** Returns the seeded source behind measurements and samples, for classical draws. */
  RandomGenerator random();

  /** Runs the queued gates and returns what has been done so far. */
  Statistics statistics();

  /** Gives back the state's memory and disk. */
  @Override
  void close();
}
