package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.plot.Plot.Sample;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The means, over the points that share one place in a plot, of what they measured. */
final class Averages {
  private final Map<String, Mean> means = new HashMap<>();
  private int points;
  private int lastPoint = -1;

  /** Welford's running mean and sum of squared deviations. */
  private static final class Mean {
    private int count;
    private double mean;
    private double squares;
    private double ownError;

    void add(double value) {
      double shift = value - mean;
      mean += shift / ++count;
      squares += shift * (value - mean);
    }
  }

  void add(int point, Measurement measurement) {
    points += point == lastPoint ? 0 : 1;
    lastPoint = point;
    Mean mean = means.computeIfAbsent(Drawn.name(measurement), name -> new Mean());
    mean.add(Drawn.value(measurement));
    mean.ownError = measurement.standardError().orElse(0);
  }

  /** Returns a mean with its standard error: that over the points, or else the one point's own. */
  Optional<Sample> sample(double x, String name, String quantity) {
    Mean mean = means.computeIfAbsent(name, unseen -> new Mean());
    // An outcome that never came up has no row.
    while (quantity.equals(Measurement.COUNT) && mean.count < points) {
      mean.add(0);
    }
    int count = mean.count;
    double error = count > 1 ? Math.sqrt(mean.squares / (count - 1) / count) : mean.ownError;
    return count == 0 ? Optional.empty() : Optional.of(new Sample(x, mean.mean, error));
  }
}
