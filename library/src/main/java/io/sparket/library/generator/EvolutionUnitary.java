package io.sparket.library.generator;

import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import java.io.Serializable;
import java.util.List;

/** The evolution e^(−iHt) under one term, or under a whole Hamiltonian, for any time. */
@FunctionalInterface
public interface EvolutionUnitary extends Serializable {
  /**
   * Returns the evolution for a time, which may be negative.
   *
   * @param register the qubits; a term's index j means {@code register.get(j)}
   */
  Operation evolve(double time, List<Qubit> register);
}
