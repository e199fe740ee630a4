package io.sparket.library.hamiltonian;

import io.sparket.kernels.Complex;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads real and complex numbers as Python and NumPy print them. */
final class PythonNumbers {
  private static final String DECIMAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?\\d++)?+";
  private static final Pattern WRAPPED =
      Pattern.compile("(?:(?:np|numpy)\\.(?:float|complex|int)\\d++)?\\((.*)\\)");
  private static final Pattern COMPLEX =
      Pattern.compile(
          "(?:(?<re>[+-]?"
              + DECIMAL
              + ")\\s*+(?=[+-]|$))?"
              + "(?:(?<sign>[+-]?)\\s*+(?<im>"
              + DECIMAL
              + ")j)?",
          Pattern.CASE_INSENSITIVE);

  private PythonNumbers() {}

  /** Returns the number, or nothing if the text is not a finite one. */
  static Optional<Complex> parse(String text) {
    String bare = text.replace('\u2212', '-');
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
    double re = real == null ? 0 : Double.parseDouble(real);
    double im = imaginary == null ? 0 : Double.parseDouble(parts.group("sign") + imaginary);
    return Double.isFinite(re) && Double.isFinite(im)
        ? Optional.of(new Complex(re, im))
        : Optional.empty();
  }
}
