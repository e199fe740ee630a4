package io.sparket.driver.internal.sweep;

import java.util.function.Consumer;

/**
 * What a key of a spec takes.
 *
 * @param repeatable whether one point can have several values
 * @param check refuses a value that no point could use
 */
public record Key(Kind kind, boolean repeatable, Consumer<String> check) {
  /** The types of a value, and of its column. */
  public enum Kind {
    SWITCH,
    WHOLE,
    REAL,
    TEXT,
    /** A parameter of a model or a circuit, whose values decide its column's type. */
    PARAMETER
  }

  /** Returns a key that takes any one value of a kind. */
  public static Key of(Kind kind) {
    return new Key(kind, false, value -> {});
  }
}
