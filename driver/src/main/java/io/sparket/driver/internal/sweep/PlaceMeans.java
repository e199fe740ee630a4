package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.plot.Plot.Sample;
import io.sparket.driver.internal.report.Row;
import io.sparket.library.internal.method.Averages;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The means, over the points that share one place in a plot, of what they measured. */
final class PlaceMeans {
  private final Map<String, Averages> means = new HashMap<>();
  private final Map<String, Double> ownErrors = new HashMap<>();
  private int points;
  private int lastPoint = -1;

  void add(int point, Row row) {
    points += point == lastPoint ? 0 : 1;
    lastPoint = point;
    String name = Drawn.name(row);
    meanOf(name).add(new double[] {Drawn.value(row)});
    row.standardError().ifPresent(error -> ownErrors.put(name, error));
  }

  private Averages meanOf(String name) {
    return means.computeIfAbsent(name, unseen -> new Averages(1));
  }

  /** Returns a mean with its standard error: that over the points, or else the one point's own. */
  Optional<Sample> sample(double x, String name, String quantity) {
    Averages mean = meanOf(name);
    // An outcome that never came up has no row.
    while (quantity.equals(Row.COUNT) && mean.count() < points) {
      mean.add(new double[] {0});
    }
    double error = mean.count() > 1 ? mean.standardErrors()[0] : ownErrors.getOrDefault(name, 0.0);
    return mean.count() == 0
        ? Optional.empty()
        : Optional.of(new Sample(x, mean.means()[0], error));
  }
}
