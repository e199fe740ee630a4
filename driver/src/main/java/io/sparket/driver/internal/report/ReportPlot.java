package io.sparket.driver.internal.report;

import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.job.Answers;
import io.sparket.driver.internal.job.SampledCounts;
import io.sparket.driver.internal.plot.Plot;
import io.sparket.driver.internal.plot.Plot.Curve;
import io.sparket.driver.internal.plot.Plot.Sample;
import io.sparket.driver.internal.plot.Plot.Scale;
import io.sparket.kernels.Amplitude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Chooses the picture of one job: its time series, its convergence, or else bars. */
public final class ReportPlot {
  private ReportPlot() {}

  public static Plot of(Report report, String title, Terminal terminal) {
    Answers answers = report.answers();
    Map<String, List<Sample>> series = new LinkedHashMap<>();
    Map<String, Double> finals = new LinkedHashMap<>();
    for (Row value : answers.observed()) {
      String name = value.name();
      if (value.time().isPresent()) {
        double error = value.standardError().orElse(0);
        Sample sample = new Sample(value.time().getAsDouble(), value.value(), error);
        series.computeIfAbsent(name, unseen -> new ArrayList<>()).add(sample);
      } else {
        finals.put(name, value.value());
      }
    }
    if (!series.isEmpty()) {
      return curves(title, series, terminal);
    }
    if (!answers.counts().isEmpty()) {
      Map<String, Double> counts = new TreeMap<>();
      answers.counts().forEach((outcome, count) -> counts.put(outcome, (double) count));
      return bars(title, "outcome", "count", counts);
    }
    List<Sample> energies =
        answers.method().stream()
            .flatMap(method -> method.convergence().stream())
            .map(iteration -> new Sample(iteration.number(), iteration.energy(), 0))
            .toList();
    if (!energies.isEmpty()) {
      List<Curve> curve = List.of(new Curve("energy", energies));
      return new Plot.Curves(title, Scale.linear("iteration"), Scale.linear("energy"), curve);
    }
    return answers.amplitudes().isEmpty()
        ? bars(title, "observable", "expectation value", finals)
        : bars(title, "basis state", "probability", probabilities(report));
  }

  private static Plot curves(String title, Map<String, List<Sample>> series, Terminal terminal) {
    if (series.size() > Plot.Curves.MOST) {
      terminal.warn("the plot shows " + Plot.Curves.MOST + " of " + series.size() + " curves");
    }
    List<Curve> curves =
        series.entrySet().stream()
            .limit(Plot.Curves.MOST)
            .map(entry -> new Curve(entry.getKey(), entry.getValue()))
            .toList();
    String label = curves.size() == 1 ? curves.get(0).name() : "expectation value";
    return new Plot.Curves(title, Scale.linear("time"), Scale.linear(label), curves);
  }

  private static Map<String, Double> probabilities(Report report) {
    Map<String, Double> probabilities = new TreeMap<>();
    for (Amplitude amplitude : report.answers().amplitudes()) {
      String bits = SampledCounts.bits(amplitude.index(), report.qubits());
      probabilities.put(bits, amplitude.probability());
    }
    return probabilities;
  }

  /** Keeps the tallest bars, in their order, and says so on the axis. */
  private static Plot bars(String title, String x, String y, Map<String, Double> heights) {
    List<String> tallest =
        heights.entrySet().stream()
            .sorted((a, b) -> Double.compare(Math.abs(b.getValue()), Math.abs(a.getValue())))
            .limit(Plot.Histogram.MOST)
            .map(Map.Entry::getKey)
            .toList();
    List<String> names = heights.keySet().stream().filter(tallest::contains).toList();
    String part = " (the " + names.size() + " largest of " + heights.size() + ")";
    return new Plot.Histogram(
        title,
        new Scale(names.size() < heights.size() ? x + part : x, false, names),
        Scale.linear(y),
        names.stream().map(heights::get).toList());
  }
}
