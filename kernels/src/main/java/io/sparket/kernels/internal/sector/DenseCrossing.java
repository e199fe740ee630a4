package io.sparket.kernels.internal.sector;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Terms that pair most row parts with most column parts, as a molecule's integrals (pq|rs) do. For
 * one row, the rows that lead to it are multiplied by the matrix of coefficients; each column then
 * collects from the results.
 *
 * @param coefficients by row part and result. Column parts with equal coefficients share a result.
 * @param rows for each row, the rows that lead to it, with their signs
 * @param rowParts the row part of each of those entries
 * @param columns for each column, the entries that it collects: a result times the stride, plus a
 *     column
 */
public record DenseCrossing(
    double[][] coefficients, HalfMatrix rows, int[] rowParts, HalfMatrix columns) {
  /** The terms for each part from which a matrix product beats adding single entries. */
  private static final int LEAST_PAIRS = 4;

  /** The most numbers in the results of one row. */
  static final int MOST_RESULTS = 1 << 23;

  /** Returns the terms in this form if that is faster. They must all stay in one block. */
  static Optional<DenseCrossing> of(SplitTerms terms, SectorBasis.RowBlock block) {
    List<HalfMove> rowParts = List.copyOf(terms.crossing().keySet());
    Set<HalfMove> columnParts = new HashSet<>();
    terms.crossing().values().forEach(parts -> parts.forEach(part -> columnParts.add(part.move())));
    long pairs = terms.crossing().values().stream().mapToLong(List::size).sum();
    if (pairs <= (long) LEAST_PAIRS * (rowParts.size() + columnParts.size())
        || pairs * SectorBasis.ROW_UNIT < (long) rowParts.size() * columnParts.size()) {
      return Optional.empty();
    }
    Map<DoubleBuffer, List<HalfMove>> results = results(terms, rowParts);
    if ((long) results.size() * block.stride() > MOST_RESULTS) {
      return Optional.empty();
    }
    double[][] coefficients = new double[rowParts.size()][];
    Arrays.setAll(
        coefficients,
        part -> results.keySet().stream().mapToDouble(shared -> shared.get(part)).toArray());
    HalfMatrix.Builder rows = new HalfMatrix.Builder(block.rows().count());
    IntStream.Builder parts = IntStream.builder();
    for (int row = 0; row < block.rows().count(); row++) {
      long target = block.rows().masks()[row];
      for (int part = 0; part < rowParts.size(); part++) {
        int origin = origin(rowParts.get(part), target, block.rows());
        if (origin >= 0) {
          rows.add(origin, rowParts.get(part).elementInto(target));
          parts.add(part);
        }
      }
      rows.end(row);
    }
    return Optional.of(
        new DenseCrossing(
            coefficients,
            rows.build(),
            parts.build().toArray(),
            collecting(List.copyOf(results.values()), block)));
  }

  /**
   * Groups the column parts by their coefficients; a buffer is an array that compares by content.
   */
  private static Map<DoubleBuffer, List<HalfMove>> results(
      SplitTerms terms, List<HalfMove> rowParts) {
    Map<HalfMove, double[]> byColumnPart = new LinkedHashMap<>();
    for (int part = 0; part < rowParts.size(); part++) {
      for (HalfMove.Weighted term : terms.crossing().getOrDefault(rowParts.get(part), List.of())) {
        byColumnPart.computeIfAbsent(term.move(), unused -> new double[rowParts.size()])[part] +=
            term.weight();
      }
    }
    Map<DoubleBuffer, List<HalfMove>> results = new LinkedHashMap<>();
    byColumnPart.forEach(
        (move, weights) ->
            results
                .computeIfAbsent(DoubleBuffer.wrap(weights), unused -> new ArrayList<>())
                .add(move));
    return results;
  }

  private static HalfMatrix collecting(List<List<HalfMove>> results, SectorBasis.RowBlock block) {
    HalfMatrix.Builder columns = new HalfMatrix.Builder(block.columns().count());
    for (int column = 0; column < block.columns().count(); column++) {
      long target = block.columns().masks()[column];
      for (int result = 0; result < results.size(); result++) {
        for (HalfMove move : results.get(result)) {
          int origin = origin(move, target, block.columns());
          if (origin >= 0) {
            columns.add(result * block.stride() + origin, move.elementInto(target));
          }
        }
      }
      columns.end(column);
    }
    return columns.build();
  }

  private static int origin(HalfMove move, long target, Patterns patterns) {
    return move.elementInto(target) == 0 ? -1 : patterns.rank(target ^ move.flips());
  }

  public int results() {
    return coefficients[0].length;
  }
}
