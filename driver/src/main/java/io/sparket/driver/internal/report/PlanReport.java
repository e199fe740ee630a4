package io.sparket.driver.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.sparket.driver.Plan;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.engine.HeapRoom;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Writes a plan. All formats list the same figures. */
public final class PlanReport {
  private enum Kind {
    TEXT,
    NUMBER,
    BYTES
  }

  /** One figure, with its name in JSON and CSV and its label in a table. */
  private record Figure(String name, String label, Kind kind, String value) {
    static Figure text(String name, String value) {
      return new Figure(name, name, Kind.TEXT, value);
    }

    static Figure number(String name, String label, long value) {
      return new Figure(name, label, Kind.NUMBER, Long.toString(value));
    }

    static Figure bytes(String name, String label, double value) {
      String digits = new BigDecimal(value).setScale(0, RoundingMode.CEILING).toPlainString();
      return new Figure(name, label, Kind.BYTES, digits);
    }

    String readable() {
      return kind == Kind.BYTES ? HeapRoom.format(Double.parseDouble(value)) : value;
    }
  }

  private final Plan plan;
  private final List<String> notes;
  private final List<Figure> needs;
  private final List<Figure> stats;

  private PlanReport(Plan plan, UnaryOperator<String> spelling) {
    this.plan = plan;
    notes = plan.notes().stream().map(spelling).toList();
    needs =
        List.of(
            Figure.number("qubits", "qubits", plan.qubits()),
            Figure.bytes("stateBytes", "state", plan.stateBytes()),
            Figure.number("executors", "executors", plan.executors()),
            Figure.number("executorCores", "cores of each", plan.executorCores()),
            Figure.bytes("executorMemoryBytes", "heap of each", plan.executorMemoryBytes()),
            Figure.bytes("memoryBytes", "memory that its tasks need", plan.memoryBytes()),
            Figure.number("threadsPerTask", "threads a task", plan.threadsPerTask()),
            Figure.bytes("diskBytes", "scratch disk, all hosts", plan.diskBytes()),
            Figure.bytes("shuffledBytes", "bytes shuffled", plan.shuffledBytes()));
    Statistics statistics = plan.statistics();
    stats =
        new ArrayList<>(
            List.of(
                Figure.text("engine", statistics.engine()),
                Figure.text("kernel", statistics.kernel()),
                Figure.text("precision", statistics.precision().name().toLowerCase(Locale.ROOT)),
                Figure.number("partitions", "partitions", statistics.partitions()),
                Figure.number("gates", "gates", statistics.gates()),
                Figure.number("passes", "passes", statistics.passes()),
                Figure.number("exchanges", "exchanges", statistics.exchanges())));
    statistics
        .sectorSize()
        .ifPresent(size -> stats.add(Figure.number("sectorSize", "states in the sector", size)));
  }

  /** Writes a plan, with the settings in its notes spelt for the reader. */
  public static void write(
      Plan plan, UnaryOperator<String> spelling, ReportFormat format, OutputStream out)
      throws IOException {
    PlanReport report = new PlanReport(plan, spelling);
    String text =
        switch (format) {
          case TABLE -> report.table();
          case JSON -> report.json();
          case CSV -> report.csv();
        };
    out.write(text.getBytes(UTF_8));
  }

  private String table() {
    StringBuilder text = new StringBuilder();
    for (List<Figure> part : List.of(needs, stats)) {
      part.forEach(figure -> text.append("%-28s%s\n".formatted(figure.label, figure.readable())));
      text.append('\n');
    }
    notes.forEach(note -> text.append(note).append("\n\n"));
    return text.append(plan.sparkSubmit()).append('\n').toString();
  }

  private String json() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      members(json, needs);
      json.writeObjectFieldStart("stats");
      members(json, stats);
      json.writeEndObject();
      json.writeArrayFieldStart("notes");
      for (String note : notes) {
        json.writeString(note);
      }
      json.writeEndArray();
      json.writeStringField("sparkSubmit", plan.sparkSubmit());
      json.writeEndObject();
    }
    return text + "\n";
  }

  private static void members(JsonGenerator json, List<Figure> figures) throws IOException {
    for (Figure figure : figures) {
      json.writeFieldName(figure.name);
      if (figure.kind == Kind.TEXT) {
        json.writeString(figure.value);
      } else {
        json.writeNumber(figure.value);
      }
    }
  }

  private String csv() {
    StringBuilder text = new StringBuilder("quantity,value\n");
    for (List<Figure> part : List.of(needs, stats)) {
      part.forEach(figure -> text.append(figure.name + "," + figure.value + "\n"));
    }
    notes.forEach(note -> text.append("note," + Csv.cell(note) + "\n"));
    return text.append("sparkSubmit," + Csv.cell(plan.sparkSubmit()) + "\n").toString();
  }
}
