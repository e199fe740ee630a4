package io.sparket.library.internal.krylov;

import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.internal.extension.Interval;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An operator as a constant and the rest. No eigenvalue is further than the radius from the centre.
 *
 * @param centre the coefficient of the identity
 * @param radius the sum of the sizes of the other coefficients
 * @param rest the other terms, each string once and none with coefficient 0
 */
public record ShiftedOperator(double centre, double radius, PauliSum rest) {
  /** Splits an operator. */
  public static ShiftedOperator of(PauliSum operator) {
    Map<PauliString, Double> merged = new LinkedHashMap<>();
    for (PauliTerm term : operator.terms()) {
      merged.merge(term.string(), term.coefficient(), Double::sum);
    }
    double radius = 0;
    List<PauliTerm> rest = new ArrayList<>();
    for (Map.Entry<PauliString, Double> term : merged.entrySet()) {
      if (term.getValue() != 0 && term.getKey().support() != 0) {
        rest.add(new PauliTerm(term.getValue(), term.getKey()));
        radius += Math.abs(term.getValue());
      }
    }
    return new ShiftedOperator(
        merged.getOrDefault(PauliString.IDENTITY, 0.0), radius, new PauliSum(rest));
  }

  /**
   * Returns the same operator about the middle of bounds on its eigenvalues, if those are tighter.
   */
  ShiftedOperator within(Interval spectrum) {
    double lowest = Math.max(spectrum.lowest(), centre - radius);
    double highest = Math.min(spectrum.highest(), centre + radius);
    double middle = (lowest + highest) / 2;
    // The margin covers the rounding of the bounds, and keeps the radius from being 0.
    double tighter = (highest - lowest) / 2 + 1e-9 * (radius + Math.abs(centre));
    if (!(tighter < radius)) {
      return this;
    }
    List<PauliTerm> terms = new ArrayList<>(rest.terms());
    terms.add(new PauliTerm(centre - middle, PauliString.IDENTITY));
    return new ShiftedOperator(middle, tighter, new PauliSum(terms));
  }

  /** Returns the rest in multiples of a unit. Numbers near 1 are safe in single precision. */
  PauliSum restIn(double unit) {
    return new PauliSum(
        rest.terms().stream()
            .map(term -> new PauliTerm(term.coefficient() / unit, term.string()))
            .toList());
  }

  /** Returns the qubits that each term flips. */
  public long[] flips() {
    return rest.terms().stream().mapToLong(term -> term.string().xMask()).toArray();
  }
}
