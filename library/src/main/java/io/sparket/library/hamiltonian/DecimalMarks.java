package io.sparket.library.hamiltonian;

import io.sparket.kernels.Complex;
import io.sparket.library.internal.text.SourceText;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a file's numbers with decimal points or commas, and refuses what may mean thousands. */
final class DecimalMarks {
  private static final Pattern THOUSANDS = Pattern.compile("[^\\d]*+[1-9]\\d{0,2},\\d{3}[^\\d]*+");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

  private final SourceText source;
  private boolean commaIsDecimal;
  private boolean seenPoint;
  private int firstComma = -1;

  /** Semicolons between the cells show that commas are decimal marks. */
  DecimalMarks(SourceText source, boolean semicolons) {
    this.source = source;
    this.commaIsDecimal = semicolons;
  }

  static String withPoints(String number) {
    return number.indexOf(',') < 0 ? number : DECIMAL_COMMA.matcher(number).replaceAll(".");
  }

  /** Returns the value that was read from some text, or refuses the text if there is none. */
  Complex checked(Optional<Complex> value, String written, int offset) {
    if (value.isEmpty()) {
      throw Coefficients.notANumber(source, offset, written);
    }
    seenPoint |= written.indexOf('.') >= 0;
    if (written.indexOf(',') >= 0) {
      firstComma = firstComma < 0 ? offset : firstComma;
      commaIsDecimal = commaIsDecimal || !THOUSANDS.matcher(written).matches();
    }
    return value.get();
  }

  /** Ends the file, all of whose numbers must have agreed. */
  void requireUnambiguous() {
    if (firstComma >= 0 && (seenPoint || !commaIsDecimal)) {
      throw source.refusal(
          firstComma,
          seenPoint
              ? "this number has a comma, but others have a point: one of them may mark thousands"
              : "this comma may mark decimals or thousands",
          "Write every number with a decimal point and no thousands separator.");
    }
  }
}
