package io.sparket.library.hamiltonian;

/** The end of a dense label, such as {@code IXZ}, at which qubit 0 stands. */
public enum LabelOrder {
  /** As Qiskit writes labels: {@code IXZ} is Z0 X1. */
  RIGHT,

  /** As Cirq, PennyLane and Symmer write labels: {@code IXZ} is X1 Z2. */
  LEFT
}
