package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.report.Row;
import io.sparket.kernels.RefusalException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows that a sweep's plot shows.
 *
 * @param quantities the quantity of each, by the name that it has in the legend
 * @param inSeries whether any of them has a time series
 */
record Drawn(Map<String, String> quantities, boolean inSeries) {
  private static final List<String> BY_INTEREST =
      List.of(Row.EXPECTATION, Row.ENERGY, Row.COUNT, Row.AMPLITUDE);

  /** Takes what the spec asks for, or else the most telling quantity. */
  static Drawn of(Table table) throws IOException {
    Map<String, String> quantities = new LinkedHashMap<>();
    Map<String, Boolean> timed = new LinkedHashMap<>();
    table.journals.forEach(
        result -> {
          for (Row row : result.rows()) {
            quantities.put(name(row), row.quantity());
            timed.merge(name(row), row.time().isPresent(), Boolean::logicalOr);
          }
        });
    List<String> choices = new ArrayList<>(quantities.keySet());
    quantities.values().stream()
        .distinct()
        .filter(q -> !timed.containsKey(q))
        .forEach(choices::add);
    PlotSpec plot = table.spec.plot;
    if (choices.isEmpty()) {
      throw new RefusalException("`plot`: no point has a result to draw; mend the failures first");
    }
    plot.requireAmong("value", choices);
    List<String> wanted =
        plot.texts("value").isEmpty()
            ? BY_INTEREST.stream().filter(quantities::containsValue).limit(1).toList()
            : plot.texts("value");
    quantities
        .entrySet()
        .removeIf(entry -> !wanted.contains(entry.getKey()) && !wanted.contains(entry.getValue()));
    return new Drawn(quantities, quantities.keySet().stream().anyMatch(timed::get));
  }

  static String name(Row row) {
    return switch (row.quantity()) {
      case Row.COUNT -> "count " + row.key();
      case Row.AMPLITUDE -> "probability " + row.key();
      default -> row.name();
    };
  }

  /** Returns the number to draw, which for an amplitude is its probability. */
  static double value(Row row) {
    double value = row.value();
    return row.imaginary().isPresent()
        ? value * value + Math.pow(row.imaginary().getAsDouble(), 2)
        : value;
  }

  /** Returns what to write on the axis of values. */
  String label() {
    if (quantities.size() == 1) {
      return quantities.keySet().iterator().next();
    }
    List<String> kinds = quantities.values().stream().distinct().toList();
    return kinds.size() == 1 ? kinds.get(0).replace(Row.AMPLITUDE, "probability") : "value";
  }
}
