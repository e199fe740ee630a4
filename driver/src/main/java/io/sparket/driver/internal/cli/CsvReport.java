package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.kernels.Amplitude;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;

/** Writes a report as CSV with one row for each value, and the same columns for any report. */
final class CsvReport {
  private CsvReport() {}

  static void write(Report report, OutputStream out) throws IOException {
    Writer csv = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    Answers answers = report.answers();
    csv.write("quantity,key,value,imaginary\n");
    csv.write("qubits,," + report.qubits() + ",\n");
    if (report.seed().isPresent()) {
      csv.write("seed,," + report.seed().getAsLong() + ",\n");
    }
    for (Map.Entry<String, Long> outcome : answers.counts().entrySet()) {
      csv.write("count," + quoted(outcome.getKey()) + "," + outcome.getValue() + ",\n");
    }
    for (Amplitude amplitude : answers.amplitudes()) {
      String value = amplitude.value().re() + "," + amplitude.value().im();
      csv.write("amplitude," + amplitude.index() + "," + value + "\n");
    }
    for (Map.Entry<String, Double> observed : answers.expectations().entrySet()) {
      csv.write("expectation," + quoted(observed.getKey()) + "," + observed.getValue() + ",\n");
    }
    if (answers.energy().isPresent()) {
      csv.write("energy,," + answers.energy().getAsDouble() + ",\n");
    }
    csv.flush();
  }

  /** A spreadsheet would run a file name such as {@code =a.txt} as a formula. */
  private static String quoted(String key) {
    boolean formula = !key.isEmpty() && "=+-@".indexOf(key.charAt(0)) >= 0;
    return (formula ? "\"./" : "\"") + key.replace("\"", "\"\"") + "\"";
  }
}
