package io.sparket.library.generator;

/** The argument checks that the generator types share. */
final class Arguments {
  private Arguments() {}

  static void requireFinite(double value, String name) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("the " + name + " must be finite, but is " + value);
    }
  }

  static void requireNonNegative(double value, String name) {
    requireFinite(value, name);
    if (value < 0) {
      throw new IllegalArgumentException("the " + name + " cannot be negative, but is " + value);
    }
  }

  static void requireScheduleValue(double s) {
    if (!(s >= 0 && s <= 1)) {
      throw new IllegalArgumentException("the schedule value must be from 0 to 1, but is " + s);
    }
  }
}
