package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.plot.Plot.Scale;
import io.sparket.driver.internal.report.Row;
import io.sparket.driver.internal.settings.Settings;
import io.sparket.library.internal.text.NumberText;
import java.util.List;
import java.util.Optional;

/**
 * Something that a plot can run along: a swept key, or the time of a series.
 *
 * @param column absent for the time
 * @param values the different values that the key has
 */
record Dimension(Optional<Column> column, List<String> values) {
  static final Dimension TIME = new Dimension(Optional.empty(), List.of());
  private static final String UNSET = "default";

  static Dimension of(Column column, Grid grid) {
    List<String> values = grid.along(column).stream().map(v -> v.orElse(UNSET)).distinct().toList();
    return new Dimension(Optional.of(column), values);
  }

  String key() {
    return column.map(Column::key).orElse(PlotSpec.TIME);
  }

  /** Returns the key as people would say it: {@code h} for {@code model.h}. */
  String label() {
    return column.isEmpty() ? "time" : key().replaceFirst("^(model|input)\\.", "");
  }

  boolean isNumeric() {
    return column.map(Column::isNumeric).orElse(true);
  }

  /** Returns such as "h = 0.5". */
  String describe(Settings settings) {
    String value = settings.text(key()).orElse(UNSET);
    return label() + " = " + (isNumeric() ? value.replaceFirst("\\.0$", "") : value);
  }

  /** Returns where a row lies, or NaN for a point that leaves a numeric key unset. */
  double position(Settings settings, Row row) {
    if (column.isEmpty()) {
      return row.time().orElse(Double.NaN);
    }
    String value = settings.text(key()).orElse(UNSET);
    return isNumeric() ? NumberText.real(value).orElse(Double.NaN) : values.indexOf(value);
  }

  Scale scale(PlotSpec plot, String axis) {
    return new Scale(
        plot.text(axis + "-label").orElse(label()),
        isNumeric() && plot.texts("log").contains(axis),
        isNumeric() ? List.of() : values);
  }
}
