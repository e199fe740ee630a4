package io.sparket.library.internal.circuit;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Simulator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a run must report.
 *
 * @param shots the number of shots to count, or 0
 * @param observables the operators to average
 * @param observedQubits the circuit's numbers for the observables' qubits; empty if the same
 * @param amplitudes the basis states whose amplitudes are wanted
 * @param top the number of likeliest states wanted
 * @param preparation what makes the first state out of |0…0⟩, if anything
 * @param reader what is shown the final state, if anything
 */
public record RunQueries(
    long shots,
    List<PauliSum> observables,
    List<Integer> observedQubits,
    long[] amplitudes,
    int top,
    Optional<Consumer<Simulator>> preparation,
    Optional<Consumer<Simulator>> reader) {

  /** Returns whether the totals describe one state, and so cannot be averaged over several. */
  boolean needOneState() {
    return amplitudes.length > 0 || top > 0 || reader.isPresent();
  }

  boolean readState() {
    return needOneState() || !observables.isEmpty();
  }
}
