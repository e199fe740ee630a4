package io.sparket.kernels.internal.sector;

import io.sparket.kernels.internal.extension.Interval;
import io.sparket.kernels.internal.state.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A real operator as tables for each block of a basis.
 *
 * @param rest a bound on the norm of the terms on both halves
 */
public record SectorOperator(List<Tables> blocks, double rest) {
  /**
   * What leads into one block.
   *
   * @param rows the terms on the row qubits alone
   * @param columns those on the column qubits alone
   */
  public record Tables(
      HalfMatrix rows,
      HalfMatrix columns,
      List<SignedRows> diagonals,
      List<SparseCrossing> sparse,
      Optional<DenseCrossing> dense) {}

  /** Diagonal terms whose entries are a weight of the row times the sign of some column qubits. */
  public record SignedRows(double[] weights, long signs) {}

  static SectorOperator of(SplitTerms terms, SectorBasis basis, int threads) {
    List<SectorBasis.RowBlock> blocks = basis.blocks();
    HalfMatrix[] halves = new HalfMatrix[2 * blocks.size()];
    Workers.run(
        threads,
        halves.length,
        (worker, half) -> {
          Patterns patterns =
              half % 2 == 0 ? blocks.get(half / 2).rows() : blocks.get(half / 2).columns();
          halves[half] =
              HalfMatrix.of(half % 2 == 0 ? terms.rows() : terms.columns(), patterns, patterns);
        });
    List<Tables> tables = new ArrayList<>();
    for (SectorBasis.RowBlock block : blocks) {
      List<SignedRows> diagonals = new ArrayList<>();
      terms
          .diagonals()
          .forEach(
              (signs, parts) ->
                  diagonals.add(
                      new SignedRows(
                          HalfMatrix.of(parts, block.rows(), block.rows()).diagonal(), signs)));
      Optional<DenseCrossing> dense =
          blocks.size() == 1 ? DenseCrossing.of(terms, block) : Optional.empty();
      tables.add(
          new Tables(
              halves[2 * block.number()],
              halves[2 * block.number() + 1],
              diagonals,
              dense.isPresent() ? List.of() : SparseCrossing.into(block, terms, basis),
              dense));
    }
    return new SectorOperator(tables, terms.normOnBothHalves());
  }

  /** Returns bounds on the eigenvalues. Within a block, those of the two halves simply add. */
  Interval spectrum() {
    return blocks.stream()
        .map(tables -> tables.rows.spectrum().plus(tables.columns.spectrum()))
        .reduce(Interval::union)
        .orElseThrow()
        .plus(Interval.around(rest));
  }
}
