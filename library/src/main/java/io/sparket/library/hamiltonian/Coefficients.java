package io.sparket.library.hamiltonian;

import io.sparket.kernels.Complex;
import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads real and complex numbers as Python, NumPy, Fortran and spreadsheets print them. */
final class Coefficients {
  static final String DECIMAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?+";
  private static final Pattern WRAPPED =
      Pattern.compile("(?:(?:np|numpy)\\.(?:float|complex|int)\\d++)?\\((.*)\\)");
  private static final Pattern COMPLEX =
      Pattern.compile(
          "(?:(?<re>[+-]?"
              + DECIMAL
              + ")\\s*+(?=[+-]|$))?"
              + "(?:(?<sign>[+-]?)\\s*+(?<im>"
              + DECIMAL
              + ")[jJi])?");

  private Coefficients() {}

  /** Returns the number, or nothing if the text is not a finite one. */
  static Optional<Complex> parse(String text) {
    OptionalDouble plain = NumberText.real(text);
    if (plain.isPresent()) {
      return Optional.of(new Complex(plain.getAsDouble(), 0));
    }
    String bare = text.strip();
    for (int depth = 0; depth < 2; depth++) {
      Matcher wrapped = WRAPPED.matcher(bare);
      if (wrapped.matches()) {
        bare = wrapped.group(1).strip();
      }
    }
    Matcher parts = COMPLEX.matcher(bare);
    if (bare.isEmpty() || !parts.matches()) {
      return Optional.empty();
    }
    String real = parts.group("re");
    String imaginary = parts.group("im");
    OptionalDouble re = NumberText.real(real == null ? "0" : real);
    OptionalDouble im = NumberText.real(imaginary == null ? "0" : parts.group("sign") + imaginary);
    return re.isPresent() && im.isPresent()
        ? Optional.of(new Complex(re.getAsDouble(), im.getAsDouble()))
        : Optional.empty();
  }

  /** Reads what stands before an operator in a sum, such as "0.5 *", "- (1+0j)", "-" or nothing. */
  static Optional<Complex> factor(String written) {
    String number =
        (written.endsWith("*") ? written.substring(0, written.length() - 1) : written).strip();
    Optional<Complex> value = parse(number);
    if (value.isPresent()) {
      return value;
    }
    boolean negative = number.startsWith("-");
    String magnitude = number.substring(negative || number.startsWith("+") ? 1 : 0).strip();
    return (magnitude.isEmpty() ? Optional.of(Complex.ONE) : parse(magnitude))
        .map(size -> negative ? size.times(-1) : size);
  }

  static RefusalException notANumber(SourceText source, int offset, String written) {
    return source.refusal(
        offset,
        written.isEmpty()
            ? "the coefficient is missing"
            : "the coefficient " + Wording.quote(written) + " is not a finite number",
        "Write it as in -0.5, 1e-3 or (0.5+0j), with no unit and no thousands separator.");
  }
}
