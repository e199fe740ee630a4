package io.sparket.driver.internal.job;

import io.sparket.driver.internal.evolution.Evolution;
import io.sparket.driver.internal.report.Row;
import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Statistics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * What a job found; whatever was not asked for is empty.
 *
 * @param standardErrors those of the final values, named as in a {@link Moment}
 */
public record Answers(
    Map<String, Long> counts,
    List<Amplitude> chosen,
    List<Amplitude> likeliest,
    Map<String, Double> expectations,
    OptionalDouble energy,
    Map<String, Double> standardErrors,
    List<Moment> series,
    Optional<MethodReport> method,
    Statistics statistics,
    OptionalLong resumedAtGate) {
  Answers(
      Map<String, Long> counts,
      List<Amplitude> chosen,
      List<Amplitude> likeliest,
      Map<String, Double> expectations,
      OptionalDouble energy,
      Statistics statistics) {
    this(
        counts,
        chosen,
        likeliest,
        expectations,
        energy,
        Map.of(),
        List.of(),
        Optional.empty(),
        statistics,
        OptionalLong.empty());
  }

  Answers resumedAt(OptionalLong gate) {
    return new Answers(
        counts,
        chosen,
        likeliest,
        expectations,
        energy,
        standardErrors,
        series,
        method,
        statistics,
        gate);
  }

  /** Returns these answers with the final values of a moment, a series and a method's report. */
  Answers with(Moment last, List<Moment> moments, Optional<MethodReport> report) {
    return new Answers(
        counts,
        chosen,
        likeliest,
        last.expectations(),
        last.energy(),
        last.standardErrors(),
        moments,
        report,
        statistics,
        resumedAtGate);
  }

  /** Returns these answers with an evolution's readings, and their standard errors if any. */
  Answers with(Evolution evolution, double[] values, double[] errors, Map<String, Number> figures) {
    List<Moment> moments = Moment.allOf(evolution, values, errors);
    return with(
        moments.get(moments.size() - 1),
        evolution.cadence().isSeries() ? moments : List.of(),
        MethodReport.of(evolution.method().name(), figures));
  }

  /** Returns the chosen amplitudes and then the likeliest, each basis state once. */
  public List<Amplitude> amplitudes() {
    Map<Long, Amplitude> all = new LinkedHashMap<>();
    for (List<Amplitude> part : List.of(chosen, likeliest)) {
      for (Amplitude amplitude : part) {
        all.putIfAbsent(amplitude.index(), amplitude);
      }
    }
    return new ArrayList<>(all.values());
  }

  /** Returns what was observed in the final state; its time means nothing. */
  public Moment last() {
    return new Moment(0, expectations, energy, standardErrors);
  }

  /** Returns the final values, and then those of the series. */
  public List<Row> observed() {
    List<Row> values = new ArrayList<>(last().values(OptionalDouble.empty()));
    for (Moment moment : series) {
      values.addAll(moment.values(OptionalDouble.of(moment.time())));
    }
    return values;
  }

  /** Returns the counts, the amplitudes, what was observed and the method's figures, in turn. */
  public Iterable<Row> rows() {
    List<Row> rest = new ArrayList<>();
    for (Amplitude amplitude : amplitudes()) {
      String index = Long.toString(amplitude.index());
      OptionalDouble imaginary = OptionalDouble.of(amplitude.value().im());
      rest.add(Row.of(Row.AMPLITUDE, index, amplitude.value().re(), imaginary));
    }
    rest.addAll(observed());
    Map<String, Number> figures = method.map(MethodReport::figures).orElse(Map.of());
    // There may be many millions of counts, which are spelt out only as they are read.
    return () ->
        Stream.concat(
                rows(Row.COUNT, counts), Stream.concat(rest.stream(), rows(Row.METHOD, figures)))
            .iterator();
  }

  private static Stream<Row> rows(String quantity, Map<String, ? extends Number> numbers) {
    OptionalDouble real = OptionalDouble.empty();
    return numbers.entrySet().stream()
        .map(each -> Row.of(quantity, each.getKey(), each.getValue().doubleValue(), real));
  }
}
