package io.sparket.library.oracle;

import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import java.util.List;

/**
 * A unitary that takes the all-zero state to sin θ·(flag 1, wanted state) + cos θ·(flag 0,
 * anything). The flag is an output, not a control.
 */
@FunctionalInterface
public interface StateOracle {
  /** Returns the preparation on these qubits, of which the one at {@code flagIndex} is the flag. */
  Operation apply(int flagIndex, List<Qubit> qubits);

  /** Returns the preparation of the whole superposition, with the flag at a fixed index. */
  default DeterministicStateOracle withFlag(int flagIndex) {
    return qubits -> {
      Flags.in(qubits, flagIndex);
      return apply(flagIndex, qubits).onQubits(qubits);
    };
  }
}
