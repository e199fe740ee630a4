package io.sparket.library.internal.text;

import java.util.OptionalDouble;
import java.util.OptionalLong;

/** Reads a number that stands alone: with a sign, Unicode's too, and an E or D exponent. */
public final class NumberText {
  private static final double LARGEST_WHOLE = 0x1p62;

  private NumberText() {}

  /** Returns the number, or nothing if the text is not a finite one. */
  public static OptionalDouble real(String text) {
    char[] characters = Typography.plain(text).strip().toCharArray();
    boolean negative = characters.length > 0 && characters[0] == '-';
    int from = negative || (characters.length > 0 && characters[0] == '+') ? 1 : 0;
    if (from == characters.length || Decimals.fortranEnd(characters, from) < characters.length) {
      return OptionalDouble.empty();
    }
    double size = Decimals.value(characters, from, characters.length);
    return Double.isFinite(size)
        ? OptionalDouble.of(negative ? -size : size)
        : OptionalDouble.empty();
  }

  /** Returns the number, or nothing if it is not a whole one; 12.0 and 1e9 are whole. */
  public static OptionalLong whole(String text) {
    try {
      return OptionalLong.of(Long.parseLong(Typography.plain(text).strip()));
    } catch (NumberFormatException notPlainDigits) {
      double value = real(text).orElse(Double.NaN);
      return value == Math.rint(value) && Math.abs(value) <= LARGEST_WHOLE
          ? OptionalLong.of((long) value)
          : OptionalLong.empty();
    }
  }
}
