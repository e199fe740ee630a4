package io.sparket.library.internal.pauli;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An immutable complex combination of Pauli strings. Like strings are merged, exact zeros are
 * dropped, and the rest keep the order in which they first appeared.
 */
public final class PauliPolynomial {
  public static final PauliPolynomial ONE = of(Complex.ONE, PauliString.IDENTITY);

  private final Map<PauliString, Complex> coefficients;

  private PauliPolynomial(Map<PauliString, Complex> owned) {
    owned.values().removeIf(value -> value.re() == 0 && value.im() == 0);
    coefficients = Collections.unmodifiableMap(owned);
  }

  public static PauliPolynomial of(Complex coefficient, PauliString string) {
    return new PauliPolynomial(new LinkedHashMap<>(Map.of(string, coefficient)));
  }

  public static PauliPolynomial of(PauliSum sum) {
    Map<PauliString, Complex> merged = new LinkedHashMap<>();
    for (PauliTerm term : sum.terms()) {
      merged.merge(term.string(), new Complex(term.coefficient(), 0), Complex::plus);
    }
    return new PauliPolynomial(merged);
  }

  public Map<PauliString, Complex> coefficients() {
    return coefficients;
  }

  public PauliPolynomial plus(PauliPolynomial other) {
    Map<PauliString, Complex> sum = new LinkedHashMap<>(coefficients);
    other.coefficients.forEach((string, value) -> sum.merge(string, value, Complex::plus));
    return new PauliPolynomial(sum);
  }

  public PauliPolynomial times(Complex factor) {
    Map<PauliString, Complex> scaled = new LinkedHashMap<>(coefficients);
    scaled.replaceAll((string, value) -> value.times(factor));
    return new PauliPolynomial(scaled);
  }

  /** Returns the operator product, in which {@code right} acts first. */
  public PauliPolynomial times(PauliPolynomial right) {
    Map<PauliString, Complex> product = new LinkedHashMap<>();
    coefficients.forEach(
        (a, u) -> right.coefficients.forEach((b, v) -> addProduct(product, u.times(v), a, b)));
    return new PauliPolynomial(product);
  }

  /** A string is i^(its Ys)·X^x·Z^z, and each Z that passes an X on its qubit gives i². */
  private static void addProduct(
      Map<PauliString, Complex> sum, Complex factor, PauliString a, PauliString b) {
    PauliString string = new PauliString(a.xMask() ^ b.xMask(), a.zMask() ^ b.zMask());
    int turns = ys(a) + ys(b) - ys(string) + 2 * Long.bitCount(a.zMask() & b.xMask());
    Complex turned = (turns & 1) == 0 ? factor : factor.times(Complex.I);
    sum.merge(string, (turns & 2) == 0 ? turned : turned.times(-1), Complex::plus);
  }

  private static int ys(PauliString string) {
    return Long.bitCount(string.xMask() & string.zMask());
  }

  /** Tells whether every coefficient is exactly real. */
  public boolean isHermitian() {
    return coefficients.values().stream().allMatch(value -> value.im() == 0);
  }

  /** Returns (A + A†)/2, where A is this operator. */
  public PauliSum hermitianPart() {
    List<PauliTerm> terms = new ArrayList<>();
    coefficients.forEach(
        (string, value) -> {
          if (value.re() != 0) {
            terms.add(new PauliTerm(value.re(), string));
          }
        });
    return new PauliSum(terms);
  }
}
