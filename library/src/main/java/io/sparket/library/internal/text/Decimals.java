package io.sparket.library.internal.text;

/** Reads decimal numbers as {@link Double#parseDouble} does, but quickly in a cold JVM. */
public final class Decimals {
  private static final int LOWER_CASE = 0x20;
  private static final int MAX_EXACT_POWER = 22;
  private static final long MAX_DIGITS_VALUE = 100_000_000_000_000_000L;
  private static final double[] POWERS_OF_TEN = new double[MAX_EXACT_POWER + 1];

  /** Far above the relative error of the correction below, which is a few 1e-16. */
  private static final double MARGIN = 1e-9;

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i <= MAX_EXACT_POWER; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  private Decimals() {}

  /** Returns where an unsigned number such as 1, 1., .5 or 2e-3 ends; {@code from} if none. */
  public static int end(char[] text, int from) {
    return end(text, from, 'e');
  }

  /** Returns the same as {@link #end}, but also takes Fortran's exponents, as in 1.5D-3. */
  public static int fortranEnd(char[] text, int from) {
    return end(text, from, 'd');
  }

  private static int end(char[] text, int from, char otherExponent) {
    int at = digitsEnd(text, from);
    if (at < text.length && text[at] == '.') {
      int fractionEnd = digitsEnd(text, at + 1);
      at = fractionEnd - from > 1 ? fractionEnd : from;
    }
    int letter = at + 1 < text.length ? text[at] | LOWER_CASE : 0;
    if (at > from && (letter == 'e' || letter == otherExponent)) {
      int exponent = text[at + 1] == '+' || text[at + 1] == '-' ? at + 2 : at + 1;
      int exponentEnd = digitsEnd(text, exponent);
      return exponentEnd > exponent ? exponentEnd : at;
    }
    return at;
  }

  /** Returns the nearest double to a number that {@link #end} has delimited. */
  public static double value(char[] text, int from, int to) {
    long digits = 0;
    int point = to - 1;
    for (int at = from; at < to; at++) {
      char c = text[at];
      if (c == '.') {
        point = at;
      } else if (c > '9' || digits >= MAX_DIGITS_VALUE) {
        return slowValue(text, from, to);
      } else {
        digits = 10 * digits + (c - '0');
      }
    }
    if (to - 1 - point > MAX_EXACT_POWER) {
      return slowValue(text, from, to);
    }
    double power = POWERS_OF_TEN[to - 1 - point];
    double rounded = (double) digits;
    double quotient = rounded / power;
    long lost = digits - (long) rounded;
    if (lost == 0) {
      return quotient;
    }
    // The exact remainder corrects the quotient; a sum too near a tie is left to the JDK.
    double correction = (Math.fma(-quotient, power, rounded) + (double) lost) / power;
    double result = quotient + correction * (1 - MARGIN);
    return result == quotient + correction * (1 + MARGIN) ? result : slowValue(text, from, to);
  }

  /** Returns the value of plain digits, at most {@link Integer#MAX_VALUE}; −1 for anything else. */
  public static int wholeValue(char[] text, int from, int to) {
    long value = 0;
    for (int at = from; at < to; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return -1;
      }
      value = Math.min(10 * value + (text[at] - '0'), Integer.MAX_VALUE);
    }
    return from < to ? (int) value : -1;
  }

  private static double slowValue(char[] text, int from, int to) {
    return Double.parseDouble(
        new String(text, from, to - from).replace('D', 'e').replace('d', 'e'));
  }

  private static int digitsEnd(char[] text, int from) {
    int at = from;
    while (at < text.length && text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return at;
  }
}
