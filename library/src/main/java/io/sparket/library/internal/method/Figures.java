package io.sparket.library.internal.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the numbers that a method reports about itself, in order. */
final class Figures {
  /** The name of how far off the result may be. */
  public static final String ERROR = "errorEstimate";

  private final Map<String, Number> figures = new LinkedHashMap<>();

  /** Adds a figure. */
  public Figures and(String name, Number value) {
    figures.put(name, value);
    return this;
  }

  /** Adds several figures. */
  public Figures and(Map<String, Number> more) {
    figures.putAll(more);
    return this;
  }

  /** Undoes {@link #words}. */
  static Figures ofWords(long[] words) {
    Figures figures = new Figures();
    List<long[]> parts = Words.parted(words);
    for (int i = 0; i < parts.size(); i += 2) {
      long[] value = parts.get(i + 1);
      figures.and(
          Words.toText(parts.get(i)),
          value[0] == 0 ? (Number) value[1] : (Number) Double.longBitsToDouble(value[1]));
    }
    return figures;
  }

  /** Returns each name, and then its value as a whole or a real number. */
  long[] words() {
    List<long[]> parts = new ArrayList<>();
    figures.forEach(
        (name, value) -> {
          parts.add(Words.ofText(name));
          parts.add(
              value instanceof Double real
                  ? new long[] {1, Double.doubleToLongBits(real)}
                  : new long[] {0, value.longValue()});
        });
    return Words.joined(parts.toArray(long[][]::new));
  }

  /** Returns the figures by name. */
  public Map<String, Number> map() {
    return Collections.unmodifiableMap(figures);
  }
}
