package io.sparket.library.internal.krylov;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Interval;
import io.sparket.kernels.internal.extension.Vectors;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * Applies e^(−iHt) as a series of Chebyshev polynomials (Tal-Ezer and Kosloff, J. Chem. Phys. 81,
 * 3967, 1984). With H scaled into [−1, 1], e^(−ixH) = J₀(x) + 2Σ(−i)^k J_k(x) T_k(H).
 *
 * <p>No T_k(H) exceeds 1, so the coefficients left out bound the error before any work is done, and
 * no inner product is needed: a partitioned state never has to report to the driver.
 */
public final class Chebyshev implements Expansion {
  private static final int SUM = 0;
  private static final int CURRENT = 1;
  private static final int NEXT = 2;

  private final ShiftedOperator hamiltonian;
  private final Complex[] coefficients;
  private final Optional<Complex> lastFactor;
  private final double truncation;

  /** Expands the evolution, leaving out terms that add up to no more than the tolerance. */
  public Chebyshev(PauliSum operator, double time, double tolerance) {
    this(operator, Optional.empty(), time, tolerance);
  }

  /** Expands the evolution of a state whose energies may be known to lie in an interval. */
  public Chebyshev(PauliSum operator, Optional<Interval> spectrum, double time, double tolerance) {
    ShiftedOperator plain = ShiftedOperator.of(operator);
    hamiltonian = spectrum.map(plain::within).orElse(plain);
    double[] bessel = Bessel.upToNegligible(hamiltonian.radius() * Math.abs(time));
    int last = bessel.length - 1;
    double tail = 0;
    while (last > 0 && tail + 2 * Math.abs(bessel[last]) <= tolerance) {
      tail += 2 * Math.abs(bessel[last--]);
    }
    truncation = tail;
    coefficients = new Complex[last + 1];
    // Bounds come from the sector engine, where a coefficient that is real or imaginary costs half.
    Complex common = Complex.phase(-hamiltonian.centre() * time);
    lastFactor = spectrum.map(unused -> common);
    Complex phase = lastFactor.isPresent() ? Complex.ONE : common;
    for (int k = 0; k <= last; k++) {
      coefficients[k] = phase.times(k == 0 ? bessel[0] : 2 * bessel[k]);
      phase = phase.times(new Complex(0, -Math.signum(time)));
    }
  }

  @Override
  public long products() {
    return coefficients.length - 1L;
  }

  @Override
  public double truncation() {
    return truncation;
  }

  @Override
  public void applyTo(ExtendedSimulator simulator, LongConsumer progress) {
    simulator.withVectors(hamiltonian.flips(), VECTORS, vectors -> sum(vectors, progress));
  }

  /** Follows T_(k+1) = 2H·T_k − T_(k−1). */
  private void sum(Vectors vectors, LongConsumer progress) {
    PauliSum doubled = hamiltonian.restIn(hamiltonian.radius() / 2);
    Vectors.Product product = vectors.product(doubled, CURRENT, NEXT);
    vectors.mix(SUM, CURRENT, coefficients[0], Complex.ZERO, Complex.ONE, Complex.ZERO);
    for (int k = 1; k < coefficients.length; k++) {
      product.add();
      vectors.mix(CURRENT, NEXT, 0, k == 1 ? 0.5 : 1, -1, 0);
      vectors.add(coefficients[k], CURRENT, SUM);
      long done = k;
      vectors.whenDone(() -> progress.accept(done));
    }
    lastFactor.ifPresent(
        factor -> vectors.mix(SUM, CURRENT, factor, Complex.ZERO, Complex.ZERO, Complex.ZERO));
  }
}
