package io.sparket.driver.internal.report;

import io.sparket.library.internal.method.ReportJson;
import io.sparket.library.job.Report;
import java.io.IOException;
import java.io.OutputStream;

/** The values of {@code --format}. */
public enum ReportFormat {
  TABLE,
  JSON,
  CSV;

  /** Writes a report and flushes it, leaving the stream open. */
  public void write(Report report, OutputStream out) throws IOException {
    switch (this) {
      case TABLE -> TableReport.write(report, out);
      case JSON -> ReportJson.write(report, out);
      case CSV -> CsvReport.write(report, out);
    }
  }
}
