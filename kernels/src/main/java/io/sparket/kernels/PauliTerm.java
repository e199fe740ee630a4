package io.sparket.kernels;

import java.io.Serializable;

/**
 * A real multiple of a Pauli string.
 *
 * @param coefficient a finite number
 * @param string the operator
 */
public record PauliTerm(double coefficient, PauliString string) implements Serializable {
  /** Rejects a coefficient that is NaN or infinite. */
  public PauliTerm {
    GateChecks.finite(coefficient, "coefficient");
  }
}
