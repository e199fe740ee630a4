package io.sparket.library.oracle;

import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import java.util.List;

/** A phase on a fixed subspace: I − (1 − e^(iφ))Π for a projector Π. */
@FunctionalInterface
public interface ReflectionOracle {
  /** Returns the reflection: a full one if the phase φ is π, and otherwise a partial one. */
  Operation apply(double phase, List<Qubit> qubits);

  /** Returns the reflection about the all-zero state. */
  static ReflectionOracle aboutZeros() {
    return Ops::rAll0;
  }

  /** Returns the reflection about the states in which the qubit at an index is 1. */
  static ReflectionOracle aboutFlag(int flagIndex) {
    return (phase, qubits) -> Ops.r1(phase, Flags.in(qubits, flagIndex)).onQubits(qubits);
  }

  /** Returns A·RAll0(φ)·A†, the reflection about the state that A prepares. */
  static ReflectionOracle aboutState(DeterministicStateOracle preparation) {
    return (phase, qubits) ->
        Operation.within(preparation.apply(qubits).adjoint(), Ops.rAll0(phase, qubits));
  }

  /** Returns the reflection about the uniform superposition. */
  static ReflectionOracle aboutUniform() {
    return aboutState(DeterministicStateOracle.uniform());
  }
}
