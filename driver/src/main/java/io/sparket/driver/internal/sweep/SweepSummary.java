package io.sparket.driver.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sparket.driver.SweepReport;
import io.sparket.driver.internal.report.ReportFormat;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.internal.tree.JsonOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;

/**
 * What a sweep reports when it ends.
 *
 * @param large how many points ran in turn
 */
public record SweepSummary(SweepFolder folder, Table rows, int large, double seconds)
    implements SweepReport {
  @Override
  public String table() {
    return folder.root.child(SweepFolder.PARQUET).uri();
  }

  @Override
  public long seed() {
    return folder.seed();
  }

  @Override
  public int points() {
    return folder.spec.size();
  }

  @Override
  public int reusedPoints() {
    return folder.finished();
  }

  @Override
  public int failed() {
    return rows.failed();
  }

  @Override
  public List<String> firstFailures() {
    return rows.firstFailures();
  }

  @Override
  public String toJson() {
    return JsonOutput.text(this::writeJson);
  }

  /** Writes the summary, the same as JSON, or the whole table as CSV. */
  public void write(ReportFormat format, OutputStream out) throws IOException {
    switch (format) {
      case TABLE -> out.write((this + "\n").getBytes(UTF_8));
      case JSON -> writeJson(out);
      case CSV -> rows.writeCsv(out);
    }
  }

  @Override
  public String toString() {
    return Wording.count(points(), "point")
        + (reusedPoints() > 0 ? ", " + reusedPoints() + " from an earlier run" : "")
        + (failed() > 0 ? ", " + failed() + " failed" : "")
        + String.format(Locale.ROOT, "; seed %d; %.1f s\n", seed(), seconds)
        + (rows.rows() + (rows.rows() == 1 ? " row" : " rows"))
        + (" in " + folder.root + "/results.csv and results.parquet");
  }

  private void writeJson(OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.on(out)) {
      json.writeStartObject();
      json.writeStringField("output", folder.root.toString());
      json.writeNumberField("seed", seed());
      json.writeNumberField("points", points());
      json.writeNumberField("failed", failed());
      json.writeNumberField("rows", rows.rows());
      json.writeObjectFieldStart("stats");
      json.writeNumberField("reusedPoints", reusedPoints());
      json.writeNumberField("largePoints", large);
      json.writeNumberField("simulationSeconds", seconds);
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
