package io.sparket.driver.internal.sweep;

import java.util.OptionalDouble;

/**
 * One number that a point found, which is one row of the table.
 *
 * @param key which of the quantity's values it is; empty if there is only one
 * @param time its place in a series; absent for the final state
 */
public record Measurement(
    String quantity,
    String key,
    OptionalDouble time,
    double value,
    OptionalDouble imaginary,
    OptionalDouble standardError) {
  public static final String COUNT = "count";
  public static final String AMPLITUDE = "amplitude";

  /** Returns an exact number about the final state. */
  public static Measurement of(
      String quantity, String key, double value, OptionalDouble imaginary) {
    OptionalDouble none = OptionalDouble.empty();
    return new Measurement(quantity, key, none, value, imaginary, none);
  }
}
