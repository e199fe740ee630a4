package io.sparket.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.examples.internal.ExampleMain;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.regex.Pattern;

/** What one {@code sparket example} command gave. */
record ExampleRun(int exitCode, String out, String err) {
  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]+\\.[0-9]+(e[-+][0-9]+)?");

  static ExampleRun of(String words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args = ("example " + words).split(" ");
    int exitCode = ExampleMain.execute(args, out, new PrintStream(err, true, UTF_8));
    return new ExampleRun(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the numbers with a decimal point, for each line that has any. */
  List<double[]> rows() {
    assertThat(exitCode).as(err).isZero();
    return out.lines().map(ExampleRun::decimals).filter(row -> row.length > 0).toList();
  }

  private static double[] decimals(String line) {
    return DECIMAL
        .matcher(line)
        .results()
        .mapToDouble(n -> Double.parseDouble(n.group()))
        .toArray();
  }

  void assertRefused(String... parts) {
    assertThat(err).contains(parts).doesNotContain("\tat ");
    assertThat(exitCode).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}
