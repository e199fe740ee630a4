package io.sparket.library.internal.pauli;

import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import java.util.ArrayList;
import java.util.List;

/**
 * Fermionic ladder operators as Pauli strings: mode p is qubit p, and 1 means occupied. Their
 * coefficients are powers of two, so products of them cancel exactly.
 */
public final class JordanWigner {
  private JordanWigner() {}

  /** Returns Z₀⋯Z_(p−1)(X_p − iY_p)/2. */
  public static PauliPolynomial creation(int mode) {
    long bit = bit(mode);
    return polynomial(new Monomial(bit, 0, bit));
  }

  /** Returns Z₀⋯Z_(p−1)(X_p + iY_p)/2. */
  public static PauliPolynomial annihilation(int mode) {
    long bit = bit(mode);
    return polynomial(new Monomial(bit, bit, bit));
  }

  /** Rejects a mode that is no qubit. */
  private static long bit(int mode) {
    return PauliString.of(Pauli.Z, mode).zMask();
  }

  private static PauliPolynomial polynomial(Monomial monomial) {
    List<PauliPolynomial> strings = new ArrayList<>();
    monomial.expand((string, value) -> strings.add(PauliPolynomial.of(value, string)));
    return strings.stream().reduce(PauliPolynomial::plus).orElseThrow();
  }
}
