package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.settings.Key.Kind;
import io.sparket.library.internal.text.NumberText;
import java.io.Serializable;
import java.util.List;

/**
 * A key that differs between points.
 *
 * @param kind any but {@link Kind#PARAMETER}
 * @param axis the index of the axis that sets it
 */
record Column(String key, Kind kind, int axis) implements Serializable {
  /** Returns the narrowest column that holds these values of a key. */
  static Column of(String key, Kind kind, int axis, List<String> values) {
    if (kind != Kind.PARAMETER) {
      return new Column(key, kind, axis);
    }
    // 0101 is a bit string.
    if (values.stream().anyMatch(v -> v.matches("0\\d+") || NumberText.real(v).isEmpty())) {
      return new Column(key, Kind.TEXT, axis);
    }
    boolean whole = values.stream().allMatch(value -> value.matches("[+-]?\\d{1,18}"));
    return new Column(key, whole ? Kind.WHOLE : Kind.REAL, axis);
  }

  /** Returns the column for a program's values. */
  static Column of(String key, int axis, List<Object> values) {
    if (values.stream().allMatch(Boolean.class::isInstance)) {
      return new Column(key, Kind.SWITCH, axis);
    }
    boolean numbers = values.stream().allMatch(Number.class::isInstance);
    return of(
        key,
        numbers ? Kind.PARAMETER : Kind.TEXT,
        axis,
        values.stream().map(String::valueOf).toList());
  }

  /** Returns a name that needs no quoting in SQL or pandas. */
  String name() {
    String name = key.replaceAll("[^\\p{L}\\p{N}]", "_");
    return Table.RESERVED.contains(name) ? "spec_" + name : name;
  }

  boolean isNumeric() {
    return kind == Kind.WHOLE || kind == Kind.REAL;
  }
}
