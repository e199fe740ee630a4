package io.sparket.driver.internal.evolution;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Collects the numbers that a method reports about itself, in order. */
public final class Figures {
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

  /** Returns the figures by name. */
  public Map<String, Number> map() {
    return Collections.unmodifiableMap(figures);
  }
}
