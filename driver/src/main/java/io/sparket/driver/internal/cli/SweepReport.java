package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.report.Json;
import io.sparket.driver.internal.report.ReportFormat;
import io.sparket.driver.internal.sweep.SweepFolder;
import io.sparket.driver.internal.sweep.Table;
import io.sparket.library.internal.text.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/**
 * What a sweep prints when it ends.
 *
 * @param large how many points ran in turn
 */
record SweepReport(
    Location place, int points, SweepFolder folder, Table table, int large, double seconds) {

  void write(ReportFormat format, OutputStream out) throws IOException {
    switch (format) {
      case TABLE -> out.write(summary().getBytes(UTF_8));
      case JSON -> writeJson(out);
      case CSV -> table.writeCsv(out);
    }
  }

  private String summary() {
    return Wording.count(points, "point")
        + (folder.finished() > 0 ? ", " + folder.finished() + " from an earlier run" : "")
        + (table.failed() > 0 ? ", " + table.failed() + " failed" : "")
        + String.format(Locale.ROOT, "; seed %d; %.1f s\n", folder.seed(), seconds)
        + (table.rows() + (table.rows() == 1 ? " row" : " rows"))
        + (" in " + place + "/results.csv and results.parquet\n");
  }

  private void writeJson(OutputStream out) throws IOException {
    try (JsonGenerator json = Json.on(out)) {
      json.writeStartObject();
      json.writeStringField("output", place.toString());
      json.writeNumberField("seed", folder.seed());
      json.writeNumberField("points", points);
      json.writeNumberField("failed", table.failed());
      json.writeNumberField("rows", table.rows());
      json.writeObjectFieldStart("stats");
      json.writeNumberField("reusedPoints", folder.finished());
      json.writeNumberField("largePoints", large);
      json.writeNumberField("simulationSeconds", seconds);
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
