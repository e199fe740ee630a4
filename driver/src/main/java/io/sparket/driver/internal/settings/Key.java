package io.sparket.driver.internal.settings;

import java.util.List;

/**
 * What a setting takes.
 *
 * @param repeatable whether one job can have several values
 * @param choices the only words allowed, or none if any is
 */
public record Key(Kind kind, boolean repeatable, List<String> choices) {
  /** Any one text. */
  public static final Key TEXT = of(Kind.TEXT);

  /** Any number of texts. */
  public static final Key TEXTS = new Key(Kind.TEXT, true, List.of());

  /** The types of a value, and of its column in a sweep. */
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
    return new Key(kind, false, List.of());
  }

  /** Returns a key that takes one of some words. */
  public static Key choice(List<String> choices) {
    return new Key(Kind.TEXT, false, choices);
  }
}
