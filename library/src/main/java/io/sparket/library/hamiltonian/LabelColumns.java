package io.sparket.library.hamiltonian;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.text.CsvRow;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which columns of a table hold what.
 *
 * @param imaginary the column of the imaginary parts, or {@link #NONE}
 * @param header the row that names the columns; all above it is title
 */
record LabelColumns(int label, int real, int imaginary, Optional<CsvRow> header) {
  static final int NONE = -1;

  private static final Predicate<String> REAL = word("coef[a-z]*|weights?|values?|real|re");
  private static final Predicate<String> IMAGINARY = word("imag[a-z]*|im");

  private static Predicate<String> word(String choices) {
    return Pattern.compile("(?i)(?<![a-z])(?:" + choices + ")(?![a-z])").asPredicate();
  }

  static boolean isNumber(String cell) {
    return Coefficients.parse(DecimalMarks.withPoints(cell)).isPresent();
  }

  /** Tells whether a row has a label and a number. */
  static boolean isTerm(CsvRow row) {
    return !where(row, PauliLabels::isLabel).isEmpty()
        && !where(row, LabelColumns::isNumber).isEmpty();
  }

  /** Finds the columns from the first term and the rows above it. */
  static LabelColumns of(List<CsvRow> above, CsvRow first, SourceText source, ReadOptions options) {
    int label = where(first, PauliLabels::isLabel).get(0);
    for (int i = above.size() - 1; i >= 0; i--) {
      Optional<LabelColumns> named = named(above.get(i), label, source, options);
      if (named.isPresent()) {
        return named.get();
      }
    }
    List<Integer> numbers = where(first, LabelColumns::isNumber);
    Optional<CsvRow> header =
        above.stream().reduce((earlier, later) -> later).filter(row -> isHeader(row, label));
    if (numbers.size() == 1) {
      return new LabelColumns(label, numbers.get(0), NONE, header);
    }
    if (header.isPresent()) {
      throw ambiguous(header.get(), numbers, source);
    }
    if (numbers.size() > 2 || numbers.get(1) != numbers.get(0) + 1) {
      throw source.refusal(
          first.cell(numbers.get(0)).offset(),
          "several columns could be the coefficient",
          "Add a header row that calls one of them 'coefficient'.");
    }
    return new LabelColumns(label, numbers.get(0), numbers.get(1), header);
  }

  private static boolean isHeader(CsvRow row, int label) {
    return row.cells().size() > 1
        && !PauliLabels.isLabel(row.cell(label).text())
        && where(row, LabelColumns::isNumber).isEmpty();
  }

  private static Optional<LabelColumns> named(
      CsvRow row, int label, SourceText source, ReadOptions options) {
    if (!isHeader(row, label)) {
      return Optional.empty();
    }
    List<Integer> keyed = where(row, name -> options.key().filter(name::equals).isPresent());
    List<Integer> real =
        (keyed.isEmpty() ? where(row, REAL.and(IMAGINARY.negate())) : keyed)
            .stream().filter(column -> column != label).toList();
    List<Integer> placing =
        where(row, name -> PauliLabels.QUBIT_KEYS.contains(name.toLowerCase(Locale.ROOT)));
    if (!real.isEmpty() && !placing.isEmpty()) {
      throw source.refusal(
          row.cell(placing.get(0)).offset(),
          "a column of qubits is not read",
          "Put them in the labels, as in X0 Z3; or rename the column if the labels are whole.");
    }
    if (real.size() > 1) {
      throw ambiguous(row, real, source);
    }
    int imaginary = where(row, IMAGINARY).stream().findFirst().orElse(NONE);
    return real.stream()
        .findFirst()
        .map(column -> new LabelColumns(label, column, imaginary, Optional.of(row)));
  }

  private static RefusalException ambiguous(
      CsvRow header, List<Integer> columns, SourceText source) {
    String names =
        columns.stream()
            .limit(8)
            .map(column -> Wording.quote(header.cell(column).text()))
            .collect(Collectors.joining(" and "));
    return source.refusal(
        header.cell(columns.get(0)).offset(),
        "the columns " + names + " could each be the coefficient",
        "Choose one with `key` NAME, or as FILE#NAME.");
  }

  private static List<Integer> where(CsvRow row, Predicate<String> test) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> test.test(row.cell(column).text()))
        .boxed()
        .toList();
  }

  /** Tells whether a column is read, or is one that the header names or pandas numbers rows in. */
  boolean isKnown(int column) {
    return column == label
        || column == real
        || column == imaginary
        || header.filter(row -> column == 0 || !row.cell(column).text().isEmpty()).isPresent();
  }
}
