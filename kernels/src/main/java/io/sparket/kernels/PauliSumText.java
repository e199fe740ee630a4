package io.sparket.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes and reads the terms of a {@link PauliSum} as {@code 0.5 Z0 Z1 - 1.0 X0}. */
final class PauliSumText {
  private static final String EMPTY = "0";

  /** A sign, a number and factors, any of which may be missing. */
  private static final Pattern TERM =
      Pattern.compile(
          "([+-]?)\\s*(?:((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)\\s*(\\*?))?([^+-]*)");

  private PauliSumText() {}

  static String write(List<PauliTerm> terms) {
    StringBuilder text = new StringBuilder();
    for (PauliTerm term : terms) {
      boolean negative = Math.copySign(1, term.coefficient()) < 0;
      if (!text.isEmpty()) {
        text.append(negative ? " - " : " + ");
      } else if (negative) {
        text.append('-');
      }
      text.append(Math.abs(term.coefficient())).append(' ').append(term.string());
    }
    return text.isEmpty() ? EMPTY : text.toString();
  }

  static List<PauliTerm> read(String text) {
    String sum = text.strip().replace('−', '-');
    List<PauliTerm> terms = new ArrayList<>();
    if (sum.equals(EMPTY)) {
      return terms;
    }
    Matcher term = TERM.matcher(sum);
    int at = 0;
    do {
      boolean found = term.region(at, sum.length()).lookingAt();
      if (!found
          || (term.group(4).isBlank() && (term.group(2) == null || !term.group(3).isEmpty()))) {
        throw new IllegalArgumentException(
            "term %d of the Pauli sum is incomplete; write terms as in '0.5 Z0 Z1 - X0'"
                .formatted(terms.size() + 1));
      }
      double size = term.group(2) == null ? 1 : Double.parseDouble(term.group(2));
      terms.add(
          new PauliTerm(
              term.group(1).equals("-") ? -size : size, PauliString.parse(term.group(4))));
      at = term.end();
    } while (at < sum.length());
    return terms;
  }
}
