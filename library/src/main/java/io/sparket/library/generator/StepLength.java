package io.sparket.library.generator;

import io.sparket.library.internal.Require;
import java.io.Serializable;

/** Cuts a time into the fewest equal steps that are no longer than a maximum. */
record StepLength(double maxStep) implements Serializable {
  /** Keeps a quotient such as 2.1 / 0.3 from being rounded up to one more step. */
  private static final double SLACK = 1e-9;

  StepLength {
    Require.positive(maxStep, "maximum step");
  }

  long count(double time) {
    Require.finite(time, "time");
    double steps = Math.ceil(Math.abs(time) / maxStep - SLACK);
    if (steps >= 0x1p63) {
      throw new IllegalArgumentException(
          "time " + time + " takes too many steps of at most " + maxStep);
    }
    return Math.max(1, (long) steps);
  }
}
