package io.sparket.driver.internal.report;

import io.sparket.kernels.Amplitude;
import io.sparket.library.internal.method.ReportJson;
import io.sparket.library.job.Report;
import io.sparket.library.job.TimePoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the numbers of a report, as the rows of a tidy table. */
public final class Rows {
  private Rows() {}

  /** Returns the counts, the amplitudes, what was observed and the method's figures, in turn. */
  public static Stream<Row> of(Report report) {
    List<Row> rest = new ArrayList<>();
    for (Amplitude amplitude : ReportJson.allAmplitudes(report)) {
      OptionalDouble imaginary = OptionalDouble.of(amplitude.value().im());
      rest.add(
          Row.of(
              Row.AMPLITUDE, Long.toString(amplitude.index()), amplitude.value().re(), imaginary));
    }
    rest.addAll(observed(report));
    // There may be many millions of counts, which are spelt out only as they are read.
    return Stream.concat(
        rows(Row.COUNT, report.counts()),
        Stream.concat(rest.stream(), rows(Row.METHOD, report.figures())));
  }

  /** Returns the final values, and then those of the series. */
  static List<Row> observed(Report report) {
    List<Row> values = last(report);
    report.series().forEach(point -> values.addAll(at(point)));
    return values;
  }

  /** Returns the final expectations, and then the energy. */
  static List<Row> last(Report report) {
    return values(
        OptionalDouble.empty(), report.expectations(), report.energy(), report.standardErrors());
  }

  /** Returns the same of one time. */
  static List<Row> at(TimePoint point) {
    return values(
        OptionalDouble.of(point.time()),
        point.expectations(),
        point.energy(),
        point.standardErrors());
  }

  private static List<Row> values(
      OptionalDouble time,
      Map<String, Double> expectations,
      OptionalDouble energy,
      Map<String, Double> errors) {
    List<Row> values = new ArrayList<>();
    OptionalDouble real = OptionalDouble.empty();
    expectations.forEach(
        (name, value) ->
            values.add(new Row(Row.EXPECTATION, name, time, value, real, error(errors.get(name)))));
    energy.ifPresent(
        value ->
            values.add(new Row(Row.ENERGY, "", time, value, real, error(errors.get(Row.ENERGY)))));
    return values;
  }

  private static OptionalDouble error(@Nullable Double error) {
    return error == null ? OptionalDouble.empty() : OptionalDouble.of(error);
  }

  private static Stream<Row> rows(String quantity, Map<String, ? extends Number> numbers) {
    return numbers.entrySet().stream()
        .map(
            each ->
                Row.of(
                    quantity,
                    each.getKey(),
                    each.getValue().doubleValue(),
                    OptionalDouble.empty()));
  }
}
