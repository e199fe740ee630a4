package io.sparket.library.oracle;

import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import java.util.List;

/** A unitary that takes the all-zero state to a wanted state. */
@FunctionalInterface
public interface DeterministicStateOracle {
  /** Returns the preparation on these qubits. */
  Operation apply(List<Qubit> qubits);

  /** Returns the preparation of the uniform superposition: H on every qubit. */
  static DeterministicStateOracle uniform() {
    return qubits -> Operation.each(qubits, Ops::h).onQubits(qubits);
  }
}
