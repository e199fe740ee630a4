package io.sparket.library.estimation;

import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Result;
import java.util.Arrays;

/** A probability density for a phase, on evenly spaced points, integrated by the trapezoid rule. */
final class GridPosterior {
  private final double min;
  private final double max;

  /** Each point's share of the integral; the shares sum to 1. */
  private final double[] masses;

  /** Creates the flat prior. */
  GridPosterior(double min, double max, int points) {
    this.min = min;
    this.max = max;
    masses = new double[points];
    Arrays.fill(masses, 1.0 / (points - 1));
    masses[0] /= 2;
    masses[points - 1] /= 2;
  }

  void update(double time, double angle, Result outcome) {
    double total = 0;
    for (int i = 0; i < masses.length; i++) {
      double half = time * (phase(i) - angle) / 2;
      double amplitude = outcome == Result.ZERO ? Math.cos(half) : Math.sin(half);
      masses[i] *= amplitude * amplitude;
      total += masses[i];
    }
    if (!(total > 0)) {
      throw new RefusalException(
          "no grid point from %s to %s explains the outcomes; widen the interval or add points"
              .formatted(min, max));
    }
    for (int i = 0; i < masses.length; i++) {
      masses[i] /= total;
    }
  }

  double mean() {
    double mean = 0;
    for (int i = 0; i < masses.length; i++) {
      mean += masses[i] * phase(i);
    }
    return mean;
  }

  private double phase(int i) {
    return min + (max - min) * ((double) i / (masses.length - 1));
  }
}
