package io.sparket.kernels;

/** The one-qubit Pauli operators. */
public enum Pauli {
  /** The identity. */
  I,
  /** The bit flip. */
  X,
  /** The bit and phase flip, iXZ. */
  Y,
  /** The phase flip. */
  Z
}
