package io.sparket.library.hamiltonian;

import io.sparket.kernels.Complex;
import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.SourceText;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lines such as {@code IXZ 0.5}, and sums such as {@code 0.5 * IXZ - 2 ZZI}. */
final class LabelTextReader {
  private static final Pattern LABEL =
      Pattern.compile("(?<![A-Za-z_])" + PauliLabels.LABEL + "(?!\\w)");
  private static final Pattern AFTER_LABEL = Pattern.compile("^[:=*]|(?<=\\s)\\+$");
  private static final Pattern SPACES = Pattern.compile("\\s++");

  private final SourceText source;
  private final PauliLabels labels;
  private final DecimalMarks marks;
  private boolean begun;

  private LabelTextReader(SourceText source, ReadOptions options) {
    this.source = source;
    this.labels = new PauliLabels(source, options);
    this.marks = new DecimalMarks(source, false);
  }

  static Hamiltonian read(SourceText source, int start, ReadOptions options) {
    if (!LABEL.matcher(source.text()).find(start)) {
      throw Formats.noTerms(source);
    }
    LabelTextReader reader = new LabelTextReader(source, options);
    for (int at = start; at < source.text().length(); at = source.skipBlanks(source.lineEnd(at))) {
      String line = source.text().substring(at, source.lineEnd(at));
      reader.line(line.split("#", 2)[0].stripTrailing(), at);
    }
    if (!reader.begun) {
      throw Formats.noTerms(source);
    }
    reader.marks.requireUnambiguous();
    return reader.labels.hamiltonian();
  }

  private void line(String line, int offset) {
    Matcher label = LABEL.matcher(line);
    if (!label.find()) {
      if (begun || hasNumberAtAnEnd(line)) {
        throw source.refusal(
            offset,
            "this line has no Pauli label",
            "Write terms such as 'IXZ 0.5' or '0.5 * IXZ', and start any other line with #.");
      }
      return;
    }
    begun = true;
    if (label.start() > 0 || LABEL.matcher(line).find(label.end())) {
      sum(line, offset, label);
    } else {
      String written =
          AFTER_LABEL.matcher(line.substring(label.end()).strip()).replaceAll("").strip();
      Optional<Complex> value = realAndImaginary(DecimalMarks.withPoints(written));
      labels.add(label.group(), marks.checked(value, written, offset + label.end()), offset);
    }
  }

  /** A title has none, and a term with a mistyped label has one. */
  private static boolean hasNumberAtAnEnd(String line) {
    String last = line.substring(Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t')) + 1);
    return "+-.(0123456789".indexOf(line.charAt(0)) >= 0
        || Coefficients.parse(DecimalMarks.withPoints(last)).isPresent();
  }

  private void sum(String line, int offset, Matcher label) {
    int from = 0;
    do {
      String written = line.substring(from, label.start()).strip();
      if (from > 0 && !written.startsWith("+") && !written.startsWith("-")) {
        throw source.refusal(
            offset + from, "expected '+' or '-' between terms", "Or put each on its own line.");
      }
      String number = DecimalMarks.withPoints(written);
      Optional<Complex> value = Coefficients.factor(number).or(() -> realAndImaginary(number));
      int place = offset + label.start();
      labels.add(label.group(), marks.checked(value, written, offset + from), place);
      from = label.end();
    } while (label.find());
    String rest = line.substring(from).strip();
    if (!rest.isEmpty() && !rest.equals("+")) {
      throw source.refusal(
          offset + line.length() - rest.length(),
          "this follows the last label and is no term",
          "Write a coefficient and then a label, as in '+ 0.5 * IXZ'.");
    }
  }

  /** Reads one number, or two columns that are its real and imaginary parts. */
  private static Optional<Complex> realAndImaginary(String text) {
    Optional<Complex> single = Coefficients.parse(text);
    if (single.isPresent()) {
      return single;
    }
    String[] parts = SPACES.split(text, 2);
    double re = NumberText.real(parts[0]).orElse(Double.NaN);
    double im = NumberText.real(parts[parts.length - 1]).orElse(Double.NaN);
    return Double.isNaN(re + im) ? Optional.empty() : Optional.of(new Complex(re, im));
  }
}
