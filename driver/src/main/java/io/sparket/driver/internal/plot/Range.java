package io.sparket.driver.internal.plot;

import io.sparket.driver.internal.plot.Plot.Scale;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The stretch of an axis that a plot shows. */
record Range(double least, double most) {
  /** Values closer than this, relative to their size, differ by rounding alone. */
  private static final double FLAT = 1e-10;

  /** Returns a range that holds the values and is not a single point. */
  static Range of(DoubleStream values, Scale scale) {
    if (!scale.categories().isEmpty()) {
      return ofCategories(scale.categories().size());
    }
    DoubleSummaryStatistics seen = values.filter(scale::shows).summaryStatistics();
    double least = seen.getCount() == 0 ? 1 : seen.getMin();
    double most = seen.getCount() == 0 ? 1 : seen.getMax();
    double size = Math.max(Math.abs(least), Math.abs(most));
    if (!isFlat(least, most)) {
      return new Range(least, most);
    }
    if (scale.logarithmic()) {
      return new Range(least / 2, most * 2);
    }
    double margin = size < 1e-90 ? 1 : size / 10;
    return new Range(least - margin, most + margin);
  }

  static boolean isFlat(double least, double most) {
    return most - least <= Math.max(FLAT * Math.max(-least, most), 1e-100);
  }

  /** Returns a range with equal room for each of some categories. */
  static Range ofCategories(int count) {
    return new Range(-0.5, Math.max(1, count) - 0.5);
  }

  /** Returns how far along a value lies, from 0 to 1. */
  double fraction(double value, Scale scale) {
    return scale.logarithmic()
        ? Math.log(value / least) / Math.log(most / least)
        : (value - least) / (most - least);
  }

  /** Returns the value that lies this far along. */
  double at(double fraction, Scale scale) {
    return scale.logarithmic()
        ? least * Math.pow(most / least, fraction)
        : least + fraction * (most - least);
  }
}
