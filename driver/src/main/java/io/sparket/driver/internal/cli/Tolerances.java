package io.sparket.driver.internal.cli;

import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import java.util.Locale;

/** The check of {@code --tolerance}. */
final class Tolerances {
  private Tolerances() {}

  /** Refuses a tolerance that is no positive number, or is below what rounding allows. */
  static void require(double tolerance, double least, Precision precision) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new RefusalException("--tolerance must be a positive number, but is " + tolerance);
    }
    if (tolerance < least) {
      throw new RefusalException(
          String.format(
              Locale.ROOT,
              "--tolerance %s is lost in rounding; give more than %.1e%s",
              tolerance,
              least,
              precision == Precision.SINGLE ? ", or --precision double" : ""));
    }
  }
}
