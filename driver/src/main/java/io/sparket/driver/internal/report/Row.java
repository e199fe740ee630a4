package io.sparket.driver.internal.report;

import java.util.OptionalDouble;

/**
 * One number among a job's answers, as a row of a tidy table.
 *
 * @param key which of the quantity's values it is; empty if there is only one
 * @param time its place in a series; absent for the final state
 */
public record Row(
    String quantity,
    String key,
    OptionalDouble time,
    double value,
    OptionalDouble imaginary,
    OptionalDouble standardError) {
  public static final String COUNT = "count";
  public static final String AMPLITUDE = "amplitude";
  public static final String EXPECTATION = "expectation";
  public static final String ENERGY = "energy";
  public static final String METHOD = "method";

  /** Returns an exact number about the final state. */
  public static Row of(String quantity, String key, double value, OptionalDouble imaginary) {
    OptionalDouble none = OptionalDouble.empty();
    return new Row(quantity, key, none, value, imaginary, none);
  }

  /** Returns the key, or the quantity if that needs none. */
  public String name() {
    return key.isEmpty() ? quantity : key;
  }
}
