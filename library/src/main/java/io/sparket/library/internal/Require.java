package io.sparket.library.internal;

import java.io.NotSerializableException;
import java.io.Serializable;

/** The checks of arguments that the library shares. */
public final class Require {
  private Require() {}

  /** Rejects a whole number below a bound. */
  public static void atLeast(long least, long value, String name) {
    if (value < least) {
      throw rejected(name, "must be at least " + least, Long.toString(value));
    }
  }

  /** Rejects a whole number below 0. */
  public static void notNegative(long value, String name) {
    if (value < 0) {
      throw rejected(name, "cannot be negative", Long.toString(value));
    }
  }

  /** Rejects all but finite numbers from 0 up. */
  public static void notNegative(double value, String name) {
    if (finite(value, name) < 0) {
      throw rejected(name, "cannot be negative", Double.toString(value));
    }
  }

  /** Returns the number, unless it is NaN or infinite. */
  public static double finite(double value, String name) {
    if (!Double.isFinite(value)) {
      throw rejected(name, "must be finite", Double.toString(value));
    }
    return value;
  }

  /** Rejects all but finite numbers above 0. */
  public static void positive(double value, String name) {
    if (finite(value, name) <= 0) {
      throw rejected(name, "must be positive", Double.toString(value));
    }
  }

  /** Rejects all but numbers from 0 to 1. */
  public static void fraction(double value, String name) {
    if (!(value >= 0 && value <= 1)) {
      throw rejected(name, "must be from 0 to 1", Double.toString(value));
    }
  }

  /** Rejects a user's function that cannot be serialized, and tells how to write one that can. */
  public static void serializable(Object function, String name, String type)
      throws NotSerializableException {
    if (!(function instanceof Serializable)) {
      throw new NotSerializableException(
          "the %s is not serializable; cast the lambda to (%s & Serializable)"
              .formatted(name, type));
    }
  }

  private static IllegalArgumentException rejected(String name, String rule, String value) {
    return new IllegalArgumentException("the " + name + " " + rule + ", but is " + value);
  }
}
