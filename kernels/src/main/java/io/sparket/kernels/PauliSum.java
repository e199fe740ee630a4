package io.sparket.kernels;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * A Hermitian operator as a sum of Pauli terms, which keep their order.
 *
 * @param terms the terms; a string may occur more than once
 */
public record PauliSum(List<PauliTerm> terms) implements Serializable {
  /** Copies the list. */
  public PauliSum {
    terms = List.copyOf(terms);
  }

  /** Returns one string with coefficient 1. */
  public static PauliSum of(PauliString string) {
    return new PauliSum(List.of(new PauliTerm(1, string)));
  }

  /**
   * Reads terms such as {@code "0.5 Z0 Z1 - X0 + 2"}. Each is a number, factors as {@link
   * PauliString#parse} reads them, or both, with an optional {@code *} between. A lone {@code "0"}
   * is the sum of no terms.
   *
   * @throws IllegalArgumentException if a term is malformed
   */
  public static PauliSum parse(String text) {
    return new PauliSum(PauliSumText.read(text));
  }

  /** Returns this sum's terms and then the other's. Like strings are not merged. */
  public PauliSum plus(PauliSum other) {
    return new PauliSum(Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  /** Returns this sum's terms and then the other's, negated. */
  public PauliSum minus(PauliSum other) {
    return plus(other.times(-1));
  }

  /** Returns this sum with each coefficient multiplied by a finite number. */
  public PauliSum times(double factor) {
    GateChecks.finite(factor, "factor");
    return new PauliSum(
        terms.stream()
            .map(term -> new PauliTerm(factor * term.coefficient(), term.string()))
            .toList());
  }

  /**
   * Returns the operator product, with like strings merged and those that cancel left out.
   *
   * @throws IllegalArgumentException unless the sums commute, to within rounding, since only then
   *     is their product Hermitian
   */
  public PauliSum times(PauliSum other) {
    return new PauliSum(PauliProduct.of(terms, other.terms));
  }

  /** Returns the mask of qubits on which some term acts. */
  public long support() {
    long support = 0;
    for (PauliTerm term : terms) {
      support |= term.string().support();
    }
    return support;
  }

  /** Returns the qubits that a register needs: one more than the highest on which a term acts. */
  public int width() {
    return Long.SIZE - Long.numberOfLeadingZeros(support());
  }

  /** Returns every term, in the form that {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    return PauliSumText.write(terms);
  }
}
