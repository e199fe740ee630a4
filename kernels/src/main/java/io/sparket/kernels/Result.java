package io.sparket.kernels;

/** The outcome of measuring a Pauli operator. */
public enum Result {
  /** Eigenvalue +1: the bit 0. */
  ZERO,
  /** Eigenvalue −1: the bit 1. */
  ONE
}
