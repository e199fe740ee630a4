package io.sparket.library.internal.circuit;

import java.util.random.RandomGenerator;

/** Draws from the binomial distribution. */
final class Binomial {
  private Binomial() {}

  /** Returns the successes in independent trials, by leaping from one rare result to the next. */
  static long draw(RandomGenerator random, long trials, double probability) {
    if (probability > 0.5) {
      return trials - draw(random, trials, 1 - probability);
    }
    double logOfFailure = Math.log1p(-probability);
    long successes = 0;
    for (long left = trials; left > 0 && probability > 0; successes++) {
      long failures = (long) (Math.log(1 - random.nextDouble()) / logOfFailure);
      if (failures >= left) {
        break;
      }
      left -= failures + 1;
    }
    return successes;
  }
}
