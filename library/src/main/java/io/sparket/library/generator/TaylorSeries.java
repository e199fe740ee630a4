package io.sparket.library.generator;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.pauli.PauliPolynomial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes Σ (−iHτ)^k/k! as a sum of unitaries whose weights add up to 2. */
final class TaylorSeries {
  /** The most string products for one power of H, which bounds the expansion's time and memory. */
  private static final long MAX_PRODUCTS = 1 << 22;

  /** The operator weight·e^(i·phase)·string, whose weight is not negative. */
  record Summand(double weight, double phase, PauliString string) implements Serializable {}

  private TaylorSeries() {}

  /** Needs |τ|·Σ|c_j| ≤ ln 2, which keeps the series' own weights within 2. */
  static List<Summand> expand(PauliSum hamiltonian, double time, int order) {
    List<Summand> summands = new ArrayList<>();
    for (Map.Entry<PauliString, Complex> term :
        series(PauliPolynomial.of(hamiltonian), time, order).coefficients().entrySet()) {
      Complex value = term.getValue();
      if (value.re() != 0) {
        summands.add(new Summand(Math.abs(value.re()), Math.atan2(0, value.re()), term.getKey()));
      }
      if (value.im() != 0) {
        summands.add(new Summand(Math.abs(value.im()), Math.atan2(value.im(), 0), term.getKey()));
      }
    }
    double padding = Math.max(0, 2 - summands.stream().mapToDouble(Summand::weight).sum()) / 2;
    summands.add(new Summand(padding, 0, PauliString.IDENTITY));
    summands.add(new Summand(padding, Math.PI, PauliString.IDENTITY));
    return summands;
  }

  private static PauliPolynomial series(PauliPolynomial hamiltonian, double time, int order) {
    PauliPolynomial power = PauliPolynomial.ONE;
    PauliPolynomial sum = PauliPolynomial.ONE;
    for (int k = 1; k <= order && !power.coefficients().isEmpty(); k++) {
      long products = (long) power.coefficients().size() * hamiltonian.coefficients().size();
      if (products > MAX_PRODUCTS) {
        throw new RefusalException(
            ("order %d of the Taylor series takes %d products of Pauli strings, over the limit of"
                    + " %d; use a lower order, or TrotterSuzuki")
                .formatted(k, products, MAX_PRODUCTS));
      }
      PauliPolynomial next = power.times(hamiltonian.times(new Complex(time / k, 0)));
      // (Hτ)^k is Hermitian: its imaginary parts are rounding errors, and would add summands.
      power = PauliPolynomial.of(next.hermitianPart());
      sum = sum.plus(power.times(minusIToThe(k)));
    }
    return sum;
  }

  private static Complex minusIToThe(int k) {
    return (k % 2 == 0 ? Complex.ONE : new Complex(0, -1)).times(k % 4 < 2 ? 1 : -1);
  }
}
