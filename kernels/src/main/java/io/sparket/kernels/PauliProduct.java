package io.sparket.kernels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Multiplies two sums of Pauli terms, and refuses a product that is not Hermitian. */
final class PauliProduct {
  /** An imaginary part below this share of the largest that went into any is a rounding error. */
  private static final double ROUNDING = 1e-12;

  private PauliProduct() {}

  static List<PauliTerm> of(List<PauliTerm> left, List<PauliTerm> right) {
    Map<PauliString, Double> real = new LinkedHashMap<>();
    Map<PauliString, Double> imaginary = new LinkedHashMap<>();
    double largest = 0;
    for (PauliTerm first : left) {
      for (PauliTerm second : right) {
        PauliString a = first.string();
        PauliString b = second.string();
        PauliString string = new PauliString(a.xMask() ^ b.xMask(), a.zMask() ^ b.zMask());
        // A string is i^(its Ys)·X^x·Z^z, and each Z that passes an X on its qubit gives i².
        int turns = ys(a) + ys(b) - ys(string) + 2 * Long.bitCount(a.zMask() & b.xMask());
        double value = first.coefficient() * second.coefficient() * ((turns & 2) == 0 ? 1 : -1);
        GateChecks.finite(value, "product of two coefficients");
        if ((turns & 1) == 0) {
          real.merge(string, value, Double::sum);
        } else {
          imaginary.merge(string, value, Double::sum);
          largest = Math.max(largest, Math.abs(value));
        }
      }
    }
    requireCancelled(imaginary, ROUNDING * largest);
    return real.entrySet().stream()
        .filter(term -> term.getValue() != 0)
        .map(term -> new PauliTerm(term.getValue(), term.getKey()))
        .toList();
  }

  private static void requireCancelled(Map<PauliString, Double> imaginary, double tolerance) {
    imaginary.forEach(
        (string, value) -> {
          if (Math.abs(value) > tolerance) {
            throw new IllegalArgumentException(
                "the sums do not commute, so their product is not Hermitian: it has the term %si %s"
                    .formatted(value, string));
          }
        });
  }

  private static int ys(PauliString string) {
    return Long.bitCount(string.xMask() & string.zMask());
  }
}
