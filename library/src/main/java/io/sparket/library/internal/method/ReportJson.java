package io.sparket.library.internal.method;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Statistics;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.internal.tree.JsonOutput;
import io.sparket.library.job.Report;
import io.sparket.library.job.TimePoint;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** Writes a report as one JSON object on one line. */
public final class ReportJson {
  private ReportJson() {}

  /** Returns the chosen amplitudes and then the likeliest, each basis state once. */
  public static List<Amplitude> allAmplitudes(Report report) {
    Map<Long, Amplitude> all = new LinkedHashMap<>();
    for (List<Amplitude> part : List.of(report.amplitudes(), report.top())) {
      for (Amplitude amplitude : part) {
        all.putIfAbsent(amplitude.index(), amplitude);
      }
    }
    return new ArrayList<>(all.values());
  }

  /** Writes the report and a line end, and leaves the stream open. */
  public static void write(Report report, OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.on(out)) {
      json.writeStartObject();
      json.writeNumberField("qubits", report.qubits());
      if (report.seed().isPresent()) {
        json.writeNumberField("seed", report.seed().getAsLong());
      }
      counts(json, report.counts());
      amplitudes(json, allAmplitudes(report));
      observed(json, report.expectations(), report.energy(), report.standardErrors());
      series(json, report.series());
      if (!report.figures().isEmpty()) {
        method(json, report);
      }
      statistics(json, report);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void counts(JsonGenerator json, Map<String, Long> counts) throws IOException {
    if (!counts.isEmpty()) {
      json.writeObjectFieldStart("counts");
      for (Map.Entry<String, Long> outcome : counts.entrySet()) {
        json.writeNumberField(outcome.getKey(), outcome.getValue().longValue());
      }
      json.writeEndObject();
    }
  }

  private static void amplitudes(JsonGenerator json, List<Amplitude> all) throws IOException {
    if (!all.isEmpty()) {
      json.writeObjectFieldStart("amplitudes");
      for (Amplitude amplitude : all) {
        json.writeArrayFieldStart(Long.toString(amplitude.index()));
        json.writeNumber(amplitude.value().re());
        json.writeNumber(amplitude.value().im());
        json.writeEndArray();
      }
      json.writeEndObject();
    }
  }

  private static void observed(
      JsonGenerator json,
      Map<String, Double> values,
      OptionalDouble energy,
      Map<String, Double> errors)
      throws IOException {
    numbers(json, "expectations", values);
    if (energy.isPresent()) {
      json.writeNumberField("energy", energy.getAsDouble());
    }
    numbers(json, "standardErrors", errors);
  }

  private static void series(JsonGenerator json, List<TimePoint> series) throws IOException {
    if (!series.isEmpty()) {
      json.writeArrayFieldStart("series");
      for (TimePoint point : series) {
        json.writeStartObject();
        json.writeNumberField("time", point.time());
        observed(json, point.expectations(), point.energy(), point.standardErrors());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private static void method(JsonGenerator json, Report report) throws IOException {
    json.writeObjectFieldStart("method");
    json.writeStringField("name", report.method().orElseThrow());
    for (Map.Entry<String, Number> figure : report.figures().entrySet()) {
      json.writeFieldName(figure.getKey());
      json.writeNumber(figure.getValue().toString());
    }
    if (!report.convergence().isEmpty()) {
      json.writeArrayFieldStart("convergence");
      for (Report.Iteration iteration : report.convergence()) {
        json.writeStartObject();
        json.writeNumberField("iteration", iteration.number());
        json.writeNumberField("energy", iteration.energy());
        json.writeNumberField("residual", iteration.residual());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void numbers(JsonGenerator json, String member, Map<String, Double> all)
      throws IOException {
    if (!all.isEmpty()) {
      json.writeObjectFieldStart(member);
      for (Map.Entry<String, Double> observed : all.entrySet()) {
        json.writeNumberField(observed.getKey(), observed.getValue().doubleValue());
      }
      json.writeEndObject();
    }
  }

  private static void statistics(JsonGenerator json, Report report) throws IOException {
    Statistics statistics = report.statistics();
    json.writeObjectFieldStart("stats");
    json.writeStringField("engine", statistics.engine());
    json.writeStringField("kernel", statistics.kernel());
    json.writeStringField("precision", Wording.spelling(statistics.precision().name()));
    json.writeNumberField("partitions", statistics.partitions());
    json.writeNumberField("gates", statistics.gates());
    json.writeNumberField("passes", statistics.passes());
    json.writeNumberField("exchanges", statistics.exchanges());
    if (statistics.sectorSize().isPresent()) {
      json.writeNumberField("sectorSize", statistics.sectorSize().getAsLong());
    }
    OptionalLong resumedAtGate = report.resumedAtGate();
    if (resumedAtGate.isPresent()) {
      json.writeNumberField("resumedAtGate", resumedAtGate.getAsLong());
    }
    json.writeNumberField("simulationSeconds", report.simulationSeconds());
    json.writeEndObject();
  }
}
