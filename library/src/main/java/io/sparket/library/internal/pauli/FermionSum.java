package io.sparket.library.internal.pauli;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.RefusalException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/** A growing sum of products of ladder operators, to be mapped to qubits by Jordan-Wigner. */
public final class FermionSum {
  /** How far from Hermitian an operator may be. Relative, so that the unit of energy is free. */
  public static final double ROUNDING_NOISE = 1e-8;

  /** Relative to the largest product: what is left where terms cancel. */
  private static final double RESIDUE = 1e-15;

  private final Map<Monomial, Product> products = new LinkedHashMap<>();
  private long strings;

  private record Product(Complex coefficient, int tag) {
    Product plus(Product later) {
      return new Product(coefficient.plus(later.coefficient), tag);
    }
  }

  /** Adds a real multiple of a product, coded as for {@link Monomial#of}. */
  public void add(double coefficient, int... ladders) {
    if (coefficient != 0) {
      addTagged(new Complex(coefficient, 0), 0, ladders);
    }
  }

  /** Adds a product with a number by which {@link #unpaired} can name it. */
  public void addTagged(Complex coefficient, int tag, int... ladders) {
    Monomial.of(ladders)
        .ifPresent(
            signed -> {
              Monomial monomial = signed.monomial();
              if (!products.containsKey(monomial) && !products.containsKey(monomial.adjoint())) {
                strings += 1L << Math.min(Long.bitCount(monomial.touched()), Integer.SIZE);
              }
              products.merge(
                  monomial, new Product(coefficient.times(signed.sign()), tag), Product::plus);
            });
  }

  /** Returns a bound on the Pauli strings that the sum expands to. */
  public long strings() {
    return strings;
  }

  /** Returns the tag of the first product that keeps the sum from being Hermitian, if any does. */
  public OptionalInt unpaired() {
    double noise = ROUNDING_NOISE * scale();
    Map<Monomial, Product> suspects = new LinkedHashMap<>(products);
    suspects.entrySet().removeIf(entry -> isBalanced(entry.getKey(), entry.getValue(), noise));
    // Suspects may still balance each other, since a†a + aa† = 1.
    Map<Long, Map<Long, Double>> imaginary = expand(suspects, Complex::im);
    for (Map.Entry<Monomial, Product> suspect : suspects.entrySet()) {
      Map<Long, Double> group = imaginary.getOrDefault(suspect.getKey().flipped(), Map.of());
      DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
      suspect
          .getKey()
          .expand(
              (string, value) -> excess.accept(Math.abs(group.getOrDefault(string.zMask(), 0.0))));
      if (excess.getSum() > noise) {
        return OptionalInt.of(suspect.getValue().tag());
      }
    }
    return OptionalInt.empty();
  }

  private boolean isBalanced(Monomial monomial, Product product, double noise) {
    Complex own = product.coefficient();
    Product adjoint = products.get(monomial.adjoint());
    Complex excess = adjoint == null ? own : own.minus(adjoint.coefficient().conjugate());
    return size(excess) <= 2 * Math.max(noise, ROUNDING_NOISE * size(own));
  }

  /** Returns one part of each string's coefficient, by X mask and then by Z mask. */
  private static Map<Long, Map<Long, Double>> expand(
      Map<Monomial, Product> products, ToDoubleFunction<Complex> part) {
    Map<Long, Map<Long, Double>> groups = new LinkedHashMap<>();
    products.forEach(
        (monomial, product) -> {
          Map<Long, Double> group =
              groups.computeIfAbsent(monomial.flipped(), unused -> new LinkedHashMap<>());
          monomial.expand(
              (string, value) -> {
                double share = part.applyAsDouble(value.times(product.coefficient()));
                if (share != 0) {
                  group.merge(string.zMask(), share, Double::sum);
                }
              });
        });
    return groups;
  }

  /**
   * Returns the Hermitian part, with like strings merged. Strings that flip the same qubits stand
   * together, in order of first appearance: with real coefficients they commute, so a Trotter step
   * conserves the particles that the products conserve.
   */
  public PauliSum toQubits() {
    Map<Long, Map<Long, Double>> groups = expand(products, Complex::re);
    double residue = RESIDUE * scale();
    List<PauliTerm> terms = new ArrayList<>();
    groups.forEach(
        (x, group) ->
            group.forEach(
                (z, value) -> {
                  if (!Double.isFinite(value) || !Double.isFinite(residue)) {
                    throw new RefusalException(
                        "the fermionic coefficients overflow when added; use a larger unit");
                  }
                  if (Math.abs(value) > residue) {
                    terms.add(new PauliTerm(value, new PauliString(x, z)));
                  }
                }));
    return new PauliSum(terms);
  }

  /** A large constant, such as a core energy, must not hide the other terms. */
  private double scale() {
    double scale = 0;
    for (Map.Entry<Monomial, Product> entry : products.entrySet()) {
      if (entry.getKey().touched() != 0) {
        scale = Math.max(scale, size(entry.getValue().coefficient()));
      }
    }
    return scale;
  }

  /** Unlike the modulus, this cannot overflow. */
  private static double size(Complex value) {
    return Math.max(Math.abs(value.re()), Math.abs(value.im()));
  }
}
