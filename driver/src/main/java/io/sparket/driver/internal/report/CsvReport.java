package io.sparket.driver.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.library.job.Report;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.OptionalDouble;

/** Writes a report as CSV with one row for each number, in the columns of a sweep's table. */
final class CsvReport {
  private CsvReport() {}

  static void write(Report report, OutputStream out) throws IOException {
    Writer csv = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    csv.write("quantity,key,t,value,imaginary,standard_error\n");
    csv.write(row("qubits", "", report.qubits()));
    if (report.seed().isPresent()) {
      csv.write(row("seed", "", report.seed().getAsLong()));
    }
    for (Iterator<Row> rows = Rows.of(report).iterator(); rows.hasNext(); ) {
      Row row = rows.next();
      csv.write(row(row));
    }
    for (Report.Iteration iteration : report.convergence()) {
      String key = Integer.toString(iteration.number());
      csv.write(row("iterationEnergy", key, iteration.energy()));
      csv.write(row("iterationResidual", key, iteration.residual()));
    }
    csv.flush();
  }

  private static String row(String quantity, String key, Number value) {
    return quantity + "," + cell(key) + ",," + value + ",,\n";
  }

  private static String row(Row found) {
    if (found.quantity().equals(Row.COUNT)) {
      return row(found.quantity(), found.key(), (long) found.value());
    }
    return String.join(
            ",",
            found.quantity(),
            cell(found.key()),
            cell(found.time()),
            Double.toString(found.value()),
            cell(found.imaginary()),
            cell(found.standardError()))
        + "\n";
  }

  private static String cell(String key) {
    return key.isEmpty() ? "" : Csv.cell(key);
  }

  private static String cell(OptionalDouble value) {
    return value.isPresent() ? Double.toString(value.getAsDouble()) : "";
  }
}
