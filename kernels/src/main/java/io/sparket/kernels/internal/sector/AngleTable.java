package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.extension.LadderSum;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The sines and cosines of one rotation along a row. Rows mostly repeat the entries of an earlier
 * one, so a few tables serve them all. It belongs to one thread.
 */
public final class AngleTable {
  /** The most numbers in the tables that are kept. */
  private static final int KEPT = 1 << 20;

  private record Key(int block, BitSet moves) {}

  private final PairRotation rotation;
  private final long columnQubits;

  /** The moves that depend on the column, and the others. */
  private final PairRotation varying;

  private final PairRotation uniform;
  private final Map<Key, double[]> tables = new HashMap<>();
  private double[] scratch = new double[0];

  public AngleTable(PairRotation rotation, long columnQubits) {
    this.rotation = rotation;
    this.columnQubits = columnQubits;
    Map<Boolean, List<LadderSum.Move>> parts =
        rotation.moves().stream()
            .collect(
                Collectors.partitioningBy(
                    move -> rotation.flips() != 0 || (move.signs() & columnQubits) != 0));
    varying = new PairRotation(rotation.flips(), parts.getOrDefault(true, List.of()));
    uniform = new PairRotation(0, parts.getOrDefault(false, List.of()));
  }

  /** Returns e^(−ig) for each column of a row, as two numbers, where the rotation flips nothing. */
  public double[] phases(long label, SectorBasis.RowBlock block) {
    double[] table =
        table(
            label,
            block,
            2,
            (g, entries, at) -> {
              entries[at] = Math.cos(g.re());
              entries[at + 1] = -Math.sin(g.re());
            });
    Complex common = Complex.phase(-uniform.element(label).re());
    scratch = scratch.length < table.length ? new double[table.length] : scratch;
    for (int at = 0; at < table.length; at += 2) {
      scratch[at] = common.re() * table[at] - common.im() * table[at + 1];
      scratch[at + 1] = common.re() * table[at + 1] + common.im() * table[at];
    }
    return scratch;
  }

  /** Returns cos|g| and the two parts of g·sin|g|/|g| for each column of a row. */
  public double[] rotations(long label, SectorBasis.RowBlock block) {
    return table(
        label,
        block,
        3,
        (g, entries, at) -> {
          double size = Math.sqrt(g.absSquared());
          double ratio = size == 0 ? 0 : Math.sin(size) / size;
          entries[at] = Math.cos(size);
          entries[at + 1] = ratio * g.re();
          entries[at + 2] = ratio * g.im();
        });
  }

  private interface Entry {
    void write(Complex element, double[] entries, int at);
  }

  private double[] table(long label, SectorBasis.RowBlock block, int width, Entry entry) {
    if ((long) tables.size() * width * block.stride() > KEPT) {
      tables.clear();
    }
    return tables.computeIfAbsent(
        key(label, block),
        unused -> {
          long[] columns = block.columns().masks();
          double[] entries = new double[width * columns.length];
          Complex last = Complex.ZERO;
          for (int column = 0; column < columns.length; column++) {
            Complex element = varying.element(label | columns[column]);
            if (column > 0 && element.re() == last.re() && element.im() == last.im()) {
              System.arraycopy(entries, width * (column - 1), entries, width * column, width);
            } else {
              entry.write(element, entries, width * column);
            }
            last = element;
          }
          return entries;
        });
  }

  /** Notes for each move whether the row has its pattern, and the sign that the row gives it. */
  private Key key(long label, SectorBasis.RowBlock block) {
    BitSet moves = new BitSet();
    for (int i = 0; i < varying.moves().size(); i++) {
      LadderSum.Move move = varying.moves().get(i);
      if (((label ^ move.pattern()) & rotation.flips() & ~columnQubits) == 0) {
        moves.set(2 * i + (Long.bitCount(label & move.signs()) & 1));
      }
    }
    return new Key(block.number(), moves);
  }
}
