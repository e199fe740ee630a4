package io.sparket.library.hamiltonian;

import io.sparket.library.internal.text.NumberText;
import java.util.Locale;

/** A parameter of the named models, and the values that it takes. */
enum ModelParameter {
  SITES,
  BOUNDARY,
  J,
  DELTA,
  H,
  HZ,
  T,
  U,
  MU,
  ELECTRONS,
  SPIN,
  DISORDER,
  SEED;

  /** Leaves room for the products and sums of parameters. */
  private static final double LARGEST = 1e100;

  /** Tells whether a value, in lower case, suits this parameter. */
  boolean accepts(String value) {
    double number = NumberText.real(value).orElse(Double.NaN);
    return switch (this) {
      case SITES -> value.matches("[1-9]\\d{0,3}(x[1-9]\\d{0,3})?");
      case BOUNDARY -> value.equals("open") || value.equals("periodic");
      case ELECTRONS -> value.equals("any") || NumberText.whole(value).orElse(-1) >= 0;
      case SPIN, SEED -> NumberText.whole(value).isPresent();
      case DISORDER -> number >= 0 && number <= LARGEST;
      default -> Math.abs(number) <= LARGEST;
    };
  }

  /** Describes the values that {@link #accepts} takes. */
  String form() {
    return switch (this) {
      case SITES -> "a chain's length, such as 8, or a grid, such as 4x3";
      case BOUNDARY -> "open or periodic";
      case ELECTRONS -> "a whole number from 0, or any";
      case SPIN, SEED -> "a whole number";
      case DISORDER -> "a number from 0 to 1e100";
      default -> "a number, such as 0.5, of size at most 1e100";
    };
  }

  @Override
  public String toString() {
    return this == J || this == U ? name() : name().toLowerCase(Locale.ROOT);
  }
}
