package io.sparket.library.circuit;

import io.sparket.kernels.PauliSum;
import java.util.List;

/** What to report from a run of a {@link Circuit}. Immutable. */
public final class RunRequest {
  private static final RunRequest EMPTY = new RunRequest(0, List.of(), List.of(), new long[0], 0);

  final long shots;
  final List<PauliSum> observables;
  final List<Integer> observedQubits;
  final long[] amplitudes;
  final int top;

  private RunRequest(
      long shots,
      List<PauliSum> observables,
      List<Integer> observedQubits,
      long[] amplitudes,
      int top) {
    this.shots = shots;
    this.observables = observables;
    this.observedQubits = observedQubits;
    this.amplitudes = amplitudes;
    this.top = top;
  }

  /** Returns the request that asks for nothing. */
  public static RunRequest empty() {
    return EMPTY;
  }

  /** Asks for the counts of this many shots; 0 asks for none. */
  public RunRequest withShots(long count) {
    requireNotNegative(count, "number of shots");
    return new RunRequest(count, observables, observedQubits, amplitudes, top);
  }

  /** Asks for expectation values, taken before the final measurements. */
  public RunRequest withObservables(List<PauliSum> sums) {
    return withObservables(sums, List.of());
  }

  /**
   * Asks for expectation values on qubits that a Pauli string cannot number, those above 62: qubit
   * j of the sums stands for the circuit's qubit {@code qubits.get(j)}. An empty list renames none.
   */
  public RunRequest withObservables(List<PauliSum> sums, List<Integer> qubits) {
    return new RunRequest(shots, List.copyOf(sums), List.copyOf(qubits), amplitudes, top);
  }

  /** Asks for the amplitudes of these basis states, taken before the final measurements. */
  public RunRequest withAmplitudes(long... indices) {
    return new RunRequest(shots, observables, observedQubits, indices.clone(), top);
  }

  /** Asks for this many likeliest basis states, taken before the final measurements. */
  public RunRequest withTop(int count) {
    requireNotNegative(count, "number of likeliest states");
    return new RunRequest(shots, observables, observedQubits, amplitudes, count);
  }

  private static void requireNotNegative(long value, String name) {
    if (value < 0) {
      throw new IllegalArgumentException("the " + name + " cannot be negative, but is " + value);
    }
  }
}
