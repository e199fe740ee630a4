package io.sparket.library.internal.algorithm;

/** The checks of numeric arguments that the algorithms share. */
public final class Require {
  private Require() {}

  /** Rejects a whole number below a bound. */
  public static void atLeast(long least, long value, String name) {
    if (value < least) {
      throw new IllegalArgumentException(
          "the " + name + " must be at least " + least + ", but is " + value);
    }
  }

  /** Rejects NaN and the infinities. */
  public static void finite(double value, String name) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("the " + name + " must be finite, but is " + value);
    }
  }

  /** Rejects all but finite numbers above 0. */
  public static void positive(double value, String name) {
    finite(value, name);
    if (value <= 0) {
      throw new IllegalArgumentException("the " + name + " must be positive, but is " + value);
    }
  }
}
