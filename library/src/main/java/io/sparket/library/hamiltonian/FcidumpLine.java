package io.sparket.library.hamiltonian;

import io.sparket.library.internal.text.Decimals;
import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.function.Consumer;

/** A value of an FCIDUMP file with its four indices, which count from 1 and are 0 if unused. */
record FcidumpLine(double value, int i, int j, int k, int l, int offset) {
  private static final int FIELDS = 5;
  private static final String FORM = "Write a real number and four indices, as in: 0.67 1 1 2 2";

  /** Reads every line from an offset on. */
  static void forEach(SourceText source, int start, Consumer<FcidumpLine> sink) {
    String text = source.text();
    for (int at = source.skipBlanks(start); at < text.length(); ) {
      int end = source.lineEnd(at);
      if (text.charAt(at) != '!') {
        sink.accept(parse(source, text.substring(at, end).toCharArray(), at));
      }
      at = source.skipBlanks(end);
    }
  }

  private static FcidumpLine parse(SourceText source, char[] line, int offset) {
    int at = fieldEnd(line, 0);
    double value = value(source, new String(line, 0, at), offset);
    int[] indices = new int[FIELDS - 1];
    for (int field = 0; field < indices.length; field++) {
      int from = fieldStart(line, at);
      at = fieldEnd(line, from);
      indices[field] = Decimals.wholeValue(line, from, at);
      if (indices[field] < 0) {
        String cause = from == at ? "this line has too few indices" : "this is not an index";
        throw source.refusal(offset + from, cause, FORM);
      }
    }
    at = fieldStart(line, at);
    if (at < line.length && line[at] != '!' && line[at] != '#') {
      throw source.refusal(offset + at, "this line has more than four indices", FORM);
    }
    FcidumpLine read =
        new FcidumpLine(value, indices[0], indices[1], indices[2], indices[3], offset);
    for (int field = 1; field < indices.length; field++) {
      if ((indices[field] > 0 && indices[field - 1] == 0) || (read.k > 0 && read.l == 0)) {
        throw source.refusal(
            offset,
            "these indices name no integral",
            "Count orbitals from 1: 'i j k l' is (ij|kl), 'i j 0 0' is h_ij and '0 0 0 0' is the"
                + " core energy.");
      }
    }
    return read;
  }

  private static double value(SourceText source, String written, int offset) {
    if (written.startsWith("(")) {
      throw source.refusal(offset, "complex integrals are not read", "Dump real orbitals.");
    }
    return NumberText.real(written)
        .orElseGet(
            // Fortran drops the letter from an exponent of three digits.
            () ->
                NumberText.real(written.replaceFirst("(\\.\\d++)([+-]\\d{3})$", "$1E$2"))
                    .orElseThrow(
                        () ->
                            source.refusal(
                                offset, Wording.quote(written) + " is not a finite number", FORM)));
  }

  private static int fieldStart(char[] line, int from) {
    int at = from;
    while (at < line.length && line[at] <= ' ') {
      at++;
    }
    return at;
  }

  private static int fieldEnd(char[] line, int from) {
    int at = from;
    while (at < line.length && line[at] > ' ' && line[at] != '!' && line[at] != '#') {
      at++;
    }
    return at;
  }

  boolean isConstant() {
    return i == 0;
  }

  /** Orbital energies are extras, and no part of the operator. */
  boolean isIntegral() {
    return j > 0;
  }

  boolean isTwoBody() {
    return k > 0;
  }

  int highestIndex() {
    return Math.max(Math.max(i, j), Math.max(k, l));
  }
}
