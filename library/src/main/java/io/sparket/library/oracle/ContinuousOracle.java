package io.sparket.library.oracle;

import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import java.util.List;

/** A family of unitaries with U(s)U(t) = U(s + t) and U(0) = I. */
@FunctionalInterface
public interface ContinuousOracle {
  /** Returns U(time) on these qubits, for any finite time. */
  Operation apply(double time, List<Qubit> qubits);
}
