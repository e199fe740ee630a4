package io.sparket.kernels.internal.sector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The terms with one row part, into one block: each row takes single entries of one other row.
 *
 * @param rows for each row, the row of the origin that it takes from, if any, and a sign
 * @param contiguous whether neighbouring columns go to neighbouring columns, all with one weight
 * @param targets the column that each entry of {@code columns} is added to
 */
public record SparseCrossing(
    SectorBasis.RowBlock origin,
    HalfMatrix rows,
    HalfMatrix columns,
    int[] targets,
    boolean contiguous) {
  static List<SparseCrossing> into(
      SectorBasis.RowBlock block, SplitTerms terms, SectorBasis basis) {
    List<SparseCrossing> all = new ArrayList<>();
    terms
        .crossing()
        .forEach(
            (row, parts) ->
                basis
                    .shifted(block, row.onesLost())
                    .ifPresent(
                        origin -> {
                          HalfMatrix rows =
                              HalfMatrix.of(
                                  List.of(new HalfMove.Weighted(row, 1)),
                                  block.rows(),
                                  origin.rows());
                          HalfMatrix columns =
                              HalfMatrix.of(parts, block.columns(), origin.columns());
                          if (rows.sources().length > 0 && columns.sources().length > 0) {
                            int[] targets = columns.targets();
                            boolean contiguous =
                                IntStream.range(0, targets.length)
                                    .allMatch(
                                        i ->
                                            targets[i] == targets[0] + i
                                                && columns.sources()[i] == columns.sources()[0] + i
                                                && columns.values()[i] == columns.values()[0]);
                            all.add(new SparseCrossing(origin, rows, columns, targets, contiguous));
                          }
                        }));
    return all;
  }
}
