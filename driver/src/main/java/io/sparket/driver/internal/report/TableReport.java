package io.sparket.driver.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Statistics;
import io.sparket.library.internal.Masks;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.job.Report;
import io.sparket.library.job.TimePoint;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Map.Entry;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a report for people to read. */
final class TableReport {
  private static final int MOST_OUTCOMES = 32;
  private static final int MOST_ITERATIONS = 10;
  private static final double ROUNDING = 1e-14;

  /** Observables of size 1, whose tiny values are rounding and not a matter of units. */
  private static final Pattern UNITLESS = Pattern.compile("([XYZ]\\d+ ?)+|.*magneti[sz]ation(-.)?");

  private static final Comparator<Entry<String, Long>> COMMONEST_FIRST =
      Entry.<String, Long>comparingByValue().reversed().thenComparing(Entry.comparingByKey());

  private final Report report;
  private final Writer out;

  private TableReport(Report report, Writer out) {
    this.report = report;
    this.out = out;
  }

  static void write(Report report, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    TableReport table = new TableReport(report, out);
    table.counts(report.counts());
    table.amplitudes("state", report.amplitudes());
    table.amplitudes("likeliest", report.top());
    table.convergence(report.convergence());
    table.series(report.series());
    table.expectations();
    if (!report.figures().isEmpty()) {
      table.figures();
    }
    table.summary(report.statistics());
    out.flush();
  }

  private void counts(Map<String, Long> counts) throws IOException {
    if (counts.isEmpty()) {
      return;
    }
    PriorityQueue<Entry<String, Long>> kept = new PriorityQueue<>(COMMONEST_FIRST.reversed());
    long shots = 0;
    for (Entry<String, Long> outcome : counts.entrySet()) {
      shots += outcome.getValue();
      kept.add(outcome);
      if (kept.size() > MOST_OUTCOMES) {
        kept.remove();
      }
    }
    List<Entry<String, Long>> shown = new ArrayList<>(kept);
    int hidden = counts.size() - shown.size();
    shown.sort(hidden == 0 ? Entry.comparingByKey() : COMMONEST_FIRST);
    TextTable table = new TextTable("outcome", "count", "share");
    for (Entry<String, Long> outcome : shown) {
      long count = outcome.getValue();
      table.add(
          (double) count,
          outcome.getKey(),
          Long.toString(count),
          format("%.2f%%", 100.0 * count / shots));
    }
    table.writeTo(out);
    if (hidden > 0) {
      out.write("... and " + hidden + " more; --format json or csv lists every outcome\n");
    }
    out.write("\n");
  }

  private void amplitudes(String heading, List<Amplitude> amplitudes) throws IOException {
    if (amplitudes.isEmpty()) {
      return;
    }
    double largest = 0;
    for (Amplitude amplitude : amplitudes) {
      largest = Math.max(largest, amplitude.probability());
    }
    boolean tiny = largest > 0 && largest < 1e-4;
    TextTable table = new TextTable(heading, "index", "amplitude", "probability");
    for (Amplitude amplitude : amplitudes) {
      String style = tiny ? "%.4e" : "%.6f";
      String imaginary = number(style, amplitude.value().im());
      table.add(
          amplitude.probability(),
          Masks.text(amplitude.index(), report.qubits()),
          Long.toString(amplitude.index()),
          number(style, amplitude.value().re())
              + (imaginary.startsWith("-") ? "" : "+")
              + imaginary
              + "i",
          number(style, amplitude.probability()));
    }
    table.writeTo(out);
    out.write("\n");
  }

  private void expectations() throws IOException {
    List<Row> values = Rows.last(report);
    // A series ends with the final values.
    if (values.isEmpty() || !report.series().isEmpty()) {
      return;
    }
    TextTable table = new TextTable("observable", "expectation");
    values.forEach(value -> table.add(0, value.name(), withError(value)));
    table.writeTo(out);
    out.write("\n");
  }

  private void series(List<TimePoint> series) throws IOException {
    if (series.isEmpty()) {
      return;
    }
    TextTable table = new TextTable(cells("time", series.get(0), Row::name));
    for (TimePoint point : series) {
      table.add(0, cells(brief(point.time(), 9), point, this::withError));
    }
    table.writeTo(out);
    out.write("\n");
  }

  private static String[] cells(String first, TimePoint point, Function<Row, String> cell) {
    Stream<String> others = Rows.at(point).stream().map(cell);
    return Stream.concat(Stream.of(first), others).toArray(String[]::new);
  }

  private void convergence(List<Report.Iteration> all) throws IOException {
    if (all.isEmpty()) {
      return;
    }
    int stride = (all.size() + MOST_ITERATIONS - 1) / MOST_ITERATIONS;
    TextTable table = new TextTable("iteration", "energy", "residual");
    for (Report.Iteration shown : all) {
      if (shown.number() % stride == 0 || shown.number() == all.size()) {
        String number = Integer.toString(shown.number());
        table.add(0, number, expectation(shown.energy()), format("%.1e", shown.residual()));
      }
    }
    table.writeTo(out);
    out.write("\n");
  }

  private void figures() throws IOException {
    StringJoiner line = new StringJoiner(", ", report.method().orElseThrow() + ": ", "\n");
    for (Entry<String, Number> figure : report.figures().entrySet()) {
      String words = figure.getKey().replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
      Number value = figure.getValue();
      line.add(words + " " + (value instanceof Double real ? brief(real, 3) : value));
    }
    out.write(line.toString());
  }

  /** Rounds to some digits, and leaves out trailing zeros. */
  private static String brief(double value, int digits) {
    return format("%." + digits + "g", value)
        .replaceFirst("(\\.\\d*[1-9])0*(?=e|$)|\\.0*(?=e|$)", "$1");
  }

  private String withError(Row value) {
    boolean noise = Math.abs(value.value()) < ROUNDING && UNITLESS.matcher(value.key()).matches();
    String text = expectation(noise ? 0 : value.value());
    OptionalDouble error = value.standardError();
    return error.isEmpty() ? text : text + " +- " + format("%.1e", error.getAsDouble());
  }

  /** Fixed decimals would print an energy in joules as zero. */
  private String expectation(double value) {
    int digits = report.statistics().precision() == Precision.SINGLE ? 6 : 9;
    boolean ordinary = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
    return number(ordinary ? "%." + digits + "f" : "%." + (digits - 4) + "e", value);
  }

  private void summary(Statistics statistics) throws IOException {
    String seed = report.seed().isPresent() ? ", seed " + report.seed().getAsLong() : "";
    out.write(
        Wording.count(report.qubits(), "qubit")
            + ", "
            + counted(statistics.gates(), "gate", "gates"));
    out.write(", " + Wording.spelling(statistics.precision().name()) + " precision" + seed + "\n");
    out.write(format("%.2f", report.simulationSeconds()) + " s ");
    if (statistics.engine().equals("spark")) {
      out.write("on Spark: " + counted(statistics.partitions(), "partition", "partitions") + ", ");
      out.write(counted(statistics.exchanges(), "exchange", "exchanges") + ", ");
    } else {
      out.write("in this process: ");
    }
    if (statistics.sectorSize().isPresent()) {
      out.write(
          "sector engine, "
              + counted(statistics.sectorSize().getAsLong(), "state", "states")
              + ", ");
    }
    out.write(counted(statistics.passes(), "pass", "passes") + ", ");
    out.write(statistics.kernel() + " kernels\n");
    if (report.resumedAtGate().isPresent()) {
      long gate = report.resumedAtGate().getAsLong();
      out.write(gate > 0 ? "resumed at gate " + gate + "\n" : "resumed from a checkpoint\n");
    }
  }

  private static String counted(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** Formats a number, without the sign of one that rounds to zero. */
  private static String number(String style, double value) {
    String text = format(style, value);
    return text.startsWith("-") && Double.parseDouble(text) == 0 ? text.substring(1) : text;
  }

  private static String format(String style, double value) {
    return String.format(Locale.ROOT, style, value);
  }
}
