package io.sparket.library.internal.krylov;

/** Bessel functions of the first kind, by Miller's backward recurrence. */
final class Bessel {
  /** Below this, J₀ is 1 and the others are 0 to all digits that matter beside it. */
  private static final double TINY = 1e-30;

  private static final double HUGE = 1e100;

  private Bessel() {}

  /** Returns J₀(x), J₁(x), … for x ≥ 0, up to an order beyond which all are below 10^−25. */
  static double[] upToNegligible(double x) {
    if (x < TINY) {
      return new double[] {1};
    }
    int last = (int) Math.ceil(x + 15 * Math.cbrt(x) + 40);
    double[] values = new double[last + 2];
    values[last] = 1;
    for (int k = last; k > 0; k--) {
      values[k - 1] = 2 * k / x * values[k] - values[k + 1];
      if (Math.abs(values[k - 1]) > HUGE) {
        divide(values, HUGE);
      }
    }
    double one = values[0];
    for (int k = 2; k <= last; k += 2) {
      one += 2 * values[k];
    }
    divide(values, one);
    return values;
  }

  private static void divide(double[] values, double divisor) {
    for (int k = 0; k < values.length; k++) {
      values[k] /= divisor;
    }
  }
}
