package io.sparket.examples;

import java.util.List;

/** An example's arguments, which are read by position and may be left off from the end. */
final class Arguments {
  private final List<String> values;
  private final List<String> names;

  /** Rejects more values than there are names. */
  Arguments(List<String> values, String... names) {
    this.values = values;
    this.names = List.of(names);
    if (values.size() > names.length) {
      throw new IllegalArgumentException(
          "the argument '" + values.get(names.length) + "' is one too many");
    }
  }

  boolean has(String name) {
    return names.indexOf(name) < values.size();
  }

  int integer(String name, int fallback, int least, int most) {
    if (!has(name)) {
      return fallback;
    }
    String text = text(name);
    if (!text.matches("[-+]?[0-9]{1,18}")
        || Long.parseLong(text) < least
        || Long.parseLong(text) > most) {
      throw rejected(name, "a whole number from " + least + " to " + most);
    }
    return Integer.parseInt(text);
  }

  double number(String name, double fallback, double least, double most) {
    if (!has(name)) {
      return fallback;
    }
    String text = text(name);
    if (!text.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")
        || Double.parseDouble(text) < least
        || Double.parseDouble(text) > most) {
      throw rejected(name, "a number from " + least + " to " + most);
    }
    return Double.parseDouble(text);
  }

  IllegalArgumentException rejected(String name, String wanted) {
    return new IllegalArgumentException(
        name + " must be " + wanted + ", but is '" + text(name) + "'");
  }

  private String text(String name) {
    return values.get(names.indexOf(name));
  }
}
