package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.extension.LadderSum;
import io.sparket.kernels.internal.extension.SectorSpace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A real operator's moves on the stored amplitudes, sorted by the halves that they involve.
 *
 * @param diagonals the terms that flip nothing and have signs in both halves, by their signs on the
 *     columns
 * @param crossing the column parts of all other terms on both halves, by their row part
 */
record SplitTerms(
    List<HalfMove.Weighted> rows,
    List<HalfMove.Weighted> columns,
    Map<Long, List<HalfMove.Weighted>> diagonals,
    Map<HalfMove, List<HalfMove.Weighted>> crossing) {

  /**
   * Takes one part of each coefficient. Moves that flip a fixed qubit lead out of the space, and
   * are left out.
   */
  static SplitTerms of(LadderSum operator, ToDoubleFunction<Complex> part, SectorBasis basis) {
    SplitTerms terms =
        new SplitTerms(
            new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    SectorSpace space = basis.space();
    for (LadderSum.Move move : operator.moves()) {
      double weight = part.applyAsDouble(move.coefficient());
      if (weight != 0 && (move.flips() & ~space.qubits()) == 0) {
        long signs = move.signs() ^ basis.reordered(move.flips());
        long known = move.pattern() | (space.reference() & ~space.qubits());
        weight *= SectorBasis.sign(signs & known) * basis.storedSign(move.flips());
        terms.add(
            half(move, signs, space.rowQubits()), half(move, signs, space.columnQubits()), weight);
      }
    }
    return terms;
  }

  private static HalfMove half(LadderSum.Move move, long signs, long qubits) {
    return new HalfMove(
        move.flips() & qubits, move.pattern() & qubits, signs & ~move.flips() & qubits);
  }

  private void add(HalfMove row, HalfMove column, double weight) {
    if (column.isIdentity()) {
      rows.add(new HalfMove.Weighted(row, weight));
    } else if (row.isIdentity()) {
      columns.add(new HalfMove.Weighted(column, weight));
    } else if (row.flips() == 0 && column.flips() == 0) {
      diagonals
          .computeIfAbsent(column.signs(), unused -> new ArrayList<>())
          .add(new HalfMove.Weighted(row, weight));
    } else {
      crossing
          .computeIfAbsent(row, unused -> new ArrayList<>())
          .add(new HalfMove.Weighted(column, weight));
    }
  }

  boolean isEmpty() {
    return rows.isEmpty() && columns.isEmpty() && diagonals.isEmpty() && crossing.isEmpty();
  }

  /**
   * Bounds the norm of the terms on both halves. Moves with the same flips and another pattern
   * never add up.
   */
  double normOnBothHalves() {
    Map<Long, Map<Long, Double>> sizes = new HashMap<>();
    crossing.forEach(
        (row, parts) ->
            parts.forEach(
                part ->
                    sizes
                        .computeIfAbsent(
                            row.flips() | part.move().flips(), unused -> new HashMap<>())
                        .merge(
                            row.pattern() | part.move().pattern(),
                            Math.abs(part.weight()),
                            Double::sum)));
    return sizes.values().stream()
            .mapToDouble(byPattern -> Collections.max(byPattern.values()))
            .sum()
        + diagonals.values().stream()
            .flatMap(List::stream)
            .mapToDouble(term -> Math.abs(term.weight()))
            .sum();
  }
}
