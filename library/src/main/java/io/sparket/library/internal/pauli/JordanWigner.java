package io.sparket.library.internal.pauli;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;

/**
 * Fermionic ladder operators as Pauli strings: mode p is qubit p, and 1 means occupied. Their
 * coefficients are powers of two, so products of them cancel exactly.
 */
public final class JordanWigner {
  private JordanWigner() {}

  /** Returns Z₀⋯Z_(p−1)(X_p − iY_p)/2. */
  public static PauliPolynomial creation(int mode) {
    return ladder(mode, -0.5);
  }

  /** Returns Z₀⋯Z_(p−1)(X_p + iY_p)/2. */
  public static PauliPolynomial annihilation(int mode) {
    return ladder(mode, 0.5);
  }

  private static PauliPolynomial ladder(int mode, double y) {
    PauliString parity = new PauliString(0, PauliString.of(Pauli.Z, mode).zMask() - 1);
    return PauliPolynomial.of(new Complex(0.5, 0), parity.with(Pauli.X, mode))
        .plus(PauliPolynomial.of(new Complex(0, y), parity.with(Pauli.Y, mode)));
  }
}
