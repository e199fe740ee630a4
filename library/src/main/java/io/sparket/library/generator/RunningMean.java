package io.sparket.library.generator;

/** Welford's update, which stays accurate when the samples hardly differ. */
final class RunningMean {
  private long count;
  private double mean;
  private double squaredDeviations;

  void add(double sample) {
    count++;
    double deviation = sample - mean;
    mean += deviation / (double) count;
    squaredDeviations += deviation * (sample - mean);
  }

  /** Needs two samples or more. */
  Estimate estimate() {
    return new Estimate(mean, Math.sqrt(squaredDeviations / (count - 1.0) / (double) count));
  }
}
