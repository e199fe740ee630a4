package io.sparket.library.generator;

/** Cuts a time into the fewest equal steps that are no longer than a maximum. */
record Steps(double maxStep) {
  /** Keeps a quotient such as 2.1 / 0.3 from being rounded up to one more step. */
  private static final double SLACK = 1e-9;

  Steps {
    Arguments.requireFinite(maxStep, "maximum step");
    if (maxStep <= 0) {
      throw new IllegalArgumentException("the maximum step must be positive, but is " + maxStep);
    }
  }

  long count(double time) {
    Arguments.requireFinite(time, "time");
    double steps = Math.ceil(Math.abs(time) / maxStep - SLACK);
    if (steps >= 0x1p63) {
      throw new IllegalArgumentException(
          "time " + time + " takes too many steps of at most " + maxStep);
    }
    return Math.max(1, (long) steps);
  }
}
