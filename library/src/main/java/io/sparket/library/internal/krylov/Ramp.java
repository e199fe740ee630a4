package io.sparket.library.internal.krylov;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Vectors;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/**
 * Evolves under H(s) = A + sD while s goes from 0 to 1, by the Taylor series of the state itself.
 *
 * <p>In a slice of length τ, over which s grows from s₀ by δ, the series' terms obey (k +
 * 1)·c_(k+1) = −iτ(A·c_k + D(s₀c_k + δc_(k−1))). The same recurrence on norms bounds the terms left
 * out, so there is no error from holding the Hamiltonian still.
 */
public final class Ramp implements Expansion {
  private static final int SUM = 0;
  private static final int CURRENT = 1;
  private static final int PREVIOUS = 2;
  private static final int NEXT = 3;

  /** The most ‖H‖τ. Longer slices take fewer terms in all, but lose digits as they cancel. */
  private static final double REACH = 2;

  private final ShiftedOperator start;
  private final ShiftedOperator change;
  private final double time;
  private final double unit;
  private final long slices;
  private int terms;
  private double tail;

  /** Expands the evolution, leaving out terms that add up to no more than the tolerance. */
  public Ramp(PauliSum start, PauliSum change, double time, double tolerance) {
    this.start = ShiftedOperator.of(start);
    this.change = ShiftedOperator.of(change);
    this.time = time;
    unit = this.start.radius() + this.change.radius();
    slices = Math.max(1, (long) Math.ceil(unit * Math.abs(time) / REACH));
    chooseTerms(tolerance / (double) slices);
  }

  @Override
  public long products() {
    return 2 * slices * terms;
  }

  @Override
  public double truncation() {
    return tail * (double) slices;
  }

  @Override
  public void applyTo(ExtendedSimulator simulator, LongConsumer progress) {
    long[] flips =
        LongStream.concat(LongStream.of(start.flips()), LongStream.of(change.flips())).toArray();
    simulator.withVectors(flips, VECTORS, vectors -> sum(vectors, progress));
  }

  private void chooseTerms(double tolerance) {
    double step = Math.abs(time) / (double) slices;
    double fromCurrent = step * unit;
    double fromPrevious = step * change.radius() / (double) slices;
    double previous = 0;
    double current = 1;
    for (; ; terms++) {
      // From here on the larger of two neighbours shrinks by this ratio at every second term.
      double ratio = (fromCurrent + fromPrevious) / (terms + 1);
      tail = 2 * Math.max(previous, current) * ratio / (1 - ratio);
      if (ratio < 1 && tail <= tolerance) {
        return;
      }
      double next = (fromCurrent * current + fromPrevious * previous) / (terms + 1);
      previous = current;
      current = next;
    }
  }

  private void sum(Vectors vectors, LongConsumer progress) {
    Vectors.Product steady = vectors.product(start.restIn(unit), CURRENT, NEXT);
    Vectors.Product growing = vectors.product(change.restIn(unit), PREVIOUS, NEXT);
    double width = 1.0 / (double) slices;
    for (long slice = 0; slice < slices; slice++) {
      vectors.mix(SUM, CURRENT, 1, 0, 1, 0);
      for (int k = 0; k < terms; k++) {
        vectors.mix(PREVIOUS, CURRENT, k == 0 ? 0 : width, (double) slice * width, 0, 1);
        steady.add();
        growing.add();
        Complex factor = new Complex(0, -time * width * unit / (k + 1));
        vectors.mix(PREVIOUS, CURRENT, 0, 1, 0, 0);
        vectors.mix(CURRENT, NEXT, Complex.ZERO, factor, Complex.ZERO, Complex.ZERO);
        vectors.add(Complex.ONE, CURRENT, SUM);
        long done = 2 * (slice * terms + k + 1);
        vectors.whenDone(() -> progress.accept(done));
      }
    }
    Complex phase = Complex.phase(-time * (start.centre() + change.centre() / 2));
    vectors.mix(SUM, CURRENT, phase, Complex.ZERO, Complex.ZERO, Complex.ZERO);
  }
}
