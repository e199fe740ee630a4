package io.sparket.driver.internal.report;

import io.sparket.driver.internal.plot.Plot;
import io.sparket.driver.internal.plot.Plot.Curve;
import io.sparket.driver.internal.plot.Plot.Sample;
import io.sparket.driver.internal.plot.Plot.Scale;
import io.sparket.kernels.Amplitude;
import io.sparket.library.internal.Masks;
import io.sparket.library.internal.method.ReportJson;
import io.sparket.library.job.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Chooses the picture of one job: its time series, its convergence, or else bars. */
public final class ReportPlot {
  private ReportPlot() {}

  public static Plot of(Report report, String title, Consumer<String> warnings) {
    Map<String, List<Sample>> series = new LinkedHashMap<>();
    Map<String, Double> finals = new LinkedHashMap<>();
    for (Row value : Rows.observed(report)) {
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
      return curves(title, series, warnings);
    }
    if (!report.counts().isEmpty()) {
      Map<String, Double> counts = new TreeMap<>();
      report.counts().forEach((outcome, count) -> counts.put(outcome, (double) count));
      return bars(title, "outcome", "count", counts);
    }
    List<Sample> energies =
        report.convergence().stream()
            .map(iteration -> new Sample(iteration.number(), iteration.energy(), 0))
            .toList();
    if (!energies.isEmpty()) {
      List<Curve> curve = List.of(new Curve("energy", energies));
      return new Plot.Curves(title, Scale.linear("iteration"), Scale.linear("energy"), curve);
    }
    return ReportJson.allAmplitudes(report).isEmpty()
        ? bars(title, "observable", "expectation value", finals)
        : bars(title, "basis state", "probability", probabilities(report));
  }

  private static Plot curves(
      String title, Map<String, List<Sample>> series, Consumer<String> warnings) {
    if (series.size() > Plot.Curves.MOST) {
      warnings.accept("the plot shows " + Plot.Curves.MOST + " of " + series.size() + " curves");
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
    for (Amplitude amplitude : ReportJson.allAmplitudes(report)) {
      String bits = Masks.text(amplitude.index(), report.qubits());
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
