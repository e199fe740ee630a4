package io.sparket.kernels.internal.sector;

import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.state.Format;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Numbers the states of a space, and lays its rows out in arrays.
 *
 * <p>Where the halves are the two spins, an amplitude is stored with the sign of moving all row
 * modes before all column modes. That takes the other spin out of each Jordan-Wigner string, so
 * that a hop involves one half only.
 */
public final class SectorBasis {
  /** Rows are padded with zeros to a multiple of this, which every vector's length divides. */
  public static final int ROW_UNIT = 16;

  /** Rows that are a multiple of this apart would compete for the same sets of the cache. */
  private static final int CRITICAL_STRIDE = 512;

  /** Leaves room for an array's header and padding, so that it fills whole regions of the heap. */
  private static final int SLAB_SLACK = 128;

  /**
   * All rows that have the same columns.
   *
   * @param stride the length of a row with its padding
   * @param slabs the array that holds each row
   * @param offsets where each row starts in it
   */
  public record RowBlock(
      int number, Patterns rows, Patterns columns, int stride, int[] slabs, int[] offsets) {}

  /** Neighbouring rows of one block, which one thread works on. */
  public record Panel(RowBlock block, int first, int count) {}

  /** A place in a vector. */
  public record Address(RowBlock block, int row, int column) {}

  private final SectorSpace space;
  private final List<RowBlock> blocks = new ArrayList<>();
  private final List<Integer> slabLengths = new ArrayList<>(List.of(0));
  private final int slabLength;
  private final int fewestRowOnes;
  private final RowRange held;

  /** The number of each block's first row, and then the count of all rows. */
  private final List<Integer> firstRows = new ArrayList<>(List.of(0));

  /** Lays out a space in arrays of at most this many numbers, unless one row has more. */
  SectorBasis(SectorSpace space, int slabLength) {
    this(space, slabLength, new RowRange(0, rowCount(space)));
  }

  /**
   * Lays out only some rows in slabs. Each other row gets an array number of its own, after those
   * of the slabs, so that a plane can borrow any of them for a while.
   */
  SectorBasis(SectorSpace space, int slabLength, RowRange held) {
    this.space = space;
    this.held = held;
    this.slabLength = slabLength;
    fewestRowOnes = rowOnes(space).min().orElseThrow();
    if (space.conserved() == SectorSpace.Conserved.NOTHING) {
      add(Patterns.all(space.rowQubits()), Patterns.all(space.columnQubits()));
    } else {
      rowOnes(space)
          .forEach(
              ones ->
                  add(
                      Patterns.withOnes(space.rowQubits(), ones),
                      Patterns.withOnes(space.columnQubits(), totalOnes(space) - ones)));
    }
    for (RowBlock block : blocks) {
      for (int row = 0; row < block.rows.count(); row++) {
        if (!holds(block, row)) {
          block.slabs[row] = slabLengths.size() + number(block, row);
        }
      }
    }
  }

  private static int rowCount(SectorSpace space) {
    return Math.toIntExact((long) shapes(space).stream().mapToDouble(Shape::rows).sum());
  }

  /** Returns the most numbers in one array of a format. */
  static int slabLength(Format format) {
    return (2 << format.slabBits()) - SLAB_SLACK;
  }

  private static int totalOnes(SectorSpace space) {
    return Long.bitCount(space.reference() & space.qubits());
  }

  private static IntStream rowOnes(SectorSpace space) {
    return space.conserved() == SectorSpace.Conserved.TOTAL
        ? IntStream.rangeClosed(
            Math.max(0, totalOnes(space) - Long.bitCount(space.columnQubits())),
            Math.min(totalOnes(space), Long.bitCount(space.rowQubits())))
        : IntStream.of(Long.bitCount(space.reference() & space.rowQubits()));
  }

  /** The rows and columns of a block, before it is made. */
  record Shape(double rows, double columns) {
    double stride() {
      double padded = Math.ceil(columns / ROW_UNIT) * ROW_UNIT;
      return padded % CRITICAL_STRIDE == 0 ? padded + ROW_UNIT : padded;
    }
  }

  static List<Shape> shapes(SectorSpace space) {
    int rowBits = Long.bitCount(space.rowQubits());
    int columnBits = Long.bitCount(space.columnQubits());
    return space.conserved() == SectorSpace.Conserved.NOTHING
        ? List.of(new Shape(Math.scalb(1.0, rowBits), Math.scalb(1.0, columnBits)))
        : rowOnes(space)
            .mapToObj(
                ones ->
                    new Shape(
                        SectorSpace.binomial(rowBits, ones),
                        SectorSpace.binomial(columnBits, totalOnes(space) - ones)))
            .toList();
  }

  private void add(Patterns rows, Patterns columns) {
    int stride = (int) new Shape(rows.count(), columns.count()).stride();
    RowBlock block =
        new RowBlock(
            blocks.size(), rows, columns, stride, new int[rows.count()], new int[rows.count()]);
    firstRows.add(firstRows.get(block.number) + rows.count());
    for (int row = 0; row < rows.count(); row++) {
      if (!holds(block, row)) {
        continue;
      }
      int used = slabLengths.get(slabLengths.size() - 1);
      if (used > 0 && used + stride > slabLength) {
        slabLengths.add(0);
        used = 0;
      }
      block.slabs[row] = slabLengths.size() - 1;
      block.offsets[row] = used;
      slabLengths.set(block.slabs[row], used + stride);
    }
    blocks.add(block);
  }

  public SectorSpace space() {
    return space;
  }

  public List<RowBlock> blocks() {
    return blocks;
  }

  public List<Integer> slabLengths() {
    return slabLengths;
  }

  /** Returns the rows that lie in the slabs. */
  public RowRange held() {
    return held;
  }

  public boolean holds(RowBlock block, int row) {
    return held.contains(number(block, row));
  }

  /** Returns the number of rows in all blocks. */
  public int rowCount() {
    return firstRows.get(blocks.size());
  }

  /** Returns a row's number among all rows. */
  public int number(RowBlock block, int row) {
    return firstRows.get(block.number) + row;
  }

  /** Returns the row with a number, at its column 0. */
  public Address row(int number) {
    int found = Collections.binarySearch(firstRows, number);
    int block = found >= 0 ? found : -found - 2;
    return new Address(blocks.get(block), number - firstRows.get(block), 0);
  }

  /** Returns the longest row, with its padding. */
  public int widest() {
    return blocks.stream().mapToInt(RowBlock::stride).max().orElseThrow();
  }

  /** Returns all rows, at most this many at a time. */
  public List<Panel> panels(int rows) {
    return panels(new RowRange(0, rowCount()), rows);
  }

  /** Returns the rows that lie in the slabs, at most this many at a time. */
  public List<Panel> heldPanels(int rows) {
    return panels(held, rows);
  }

  private List<Panel> panels(RowRange range, int rows) {
    List<Panel> panels = new ArrayList<>();
    for (RowBlock block : blocks) {
      int end = Math.min(block.rows.count(), range.end() - number(block, 0));
      for (int first = Math.max(0, range.first() - number(block, 0)); first < end; first += rows) {
        panels.add(new Panel(block, first, Math.min(rows, end - first)));
      }
    }
    return panels;
  }

  /** Returns the block whose rows have this many ones more than another's, if there is one. */
  Optional<RowBlock> shifted(RowBlock block, int moreOnes) {
    int number = space.conserved() == SectorSpace.Conserved.NOTHING ? 0 : block.number + moreOnes;
    return number < 0 || number >= blocks.size()
        ? Optional.empty()
        : Optional.of(blocks.get(number));
  }

  /** Returns the basis state of a row, with no ones in the column qubits. */
  public long label(RowBlock block, int row) {
    return block.rows.masks()[row] | (space.reference() & ~space.qubits());
  }

  /** Returns the row, at its column 0, that some flips make of another, if the space has it. */
  public Optional<Address> partner(RowBlock block, int row, long flips) {
    long pattern = block.rows.masks()[row];
    long other = pattern ^ (flips & space.rowQubits());
    return shifted(block, Long.bitCount(other) - Long.bitCount(pattern))
        .map(found -> new Address(found, other == pattern ? row : found.rows.rank(other), 0))
        .filter(at -> at.row >= 0);
  }

  Optional<Address> findHeld(long state) {
    return find(state).filter(at -> holds(at.block, at.row));
  }

  Optional<Address> find(long state) {
    long rowPattern = state & space.rowQubits();
    return shifted(blocks.get(0), Long.bitCount(rowPattern) - fewestRowOnes)
        .filter(block -> ((state ^ space.reference()) & ~space.qubits()) == 0)
        .map(
            block ->
                new Address(
                    block,
                    block.rows.rank(rowPattern),
                    block.columns.rank(state & space.columnQubits())))
        .filter(address -> address.row >= 0 && address.column >= 0);
  }

  /**
   * Returns the qubits of the other half whose ones change the stored sign when these are flipped.
   */
  long reordered(long flips) {
    long signs = 0;
    if (space.conserved() == SectorSpace.Conserved.EACH_HALF) {
      for (long rest = flips & space.qubits(); rest != 0; rest &= rest - 1) {
        long bit = Long.lowestOneBit(rest);
        signs ^=
            (bit & space.rowQubits()) != 0
                ? space.columnQubits() & (bit - 1)
                : space.rowQubits() & -bit;
      }
    }
    return signs;
  }

  /** Changes a row's amplitudes between the stored signs and the true ones. */
  public void reorder(RowBlock block, int row, double[] amplitudes) {
    long signs = reordered(block.rows.masks()[row]);
    long[] columns = block.columns.masks();
    for (int column = 0; signs != 0 && column < columns.length; column++) {
      int sign = sign(columns[column] & signs);
      amplitudes[2 * column] *= sign;
      amplitudes[2 * column + 1] *= sign;
    }
  }

  /** Returns the sign with which a state's amplitude is stored. */
  int storedSign(long state) {
    return sign(state & reordered(state & space.rowQubits()));
  }

  /** Returns −1 for an odd number of ones, and else 1. */
  public static int sign(long ones) {
    return 1 - 2 * (Long.bitCount(ones) & 1);
  }
}
