package io.sparket.kernels.internal.sector;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.internal.extension.LadderSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the rows that the parts must borrow for products and rotations, within a limit on memory.
 */
public final class HaloPlanner {
  /** Borrowed rows are rotated too, so borrowing more than this many parts' worth does not pay. */
  private static final int ROTATED_PARTS = 3;

  /** Rotating this much costs less than one more exchange. */
  private static final double CHEAP_BYTES = 1 << 20;

  /** The leading rotations of a batch, and the rows with which each part can apply them alone. */
  public record Prefix(int length, Halo halo) {}

  /** Takes the rows with a pattern on some row qubits to the rows with those flipped. */
  private record RowMove(long flips, long pattern) {}

  private final SectorBasis basis;
  private final RowSplit split;
  private final double mostBytes;
  private final List<RowRange> ranges;

  /** Plans for parts that each have room for this many bytes of borrowed rows. */
  public HaloPlanner(SectorBasis basis, RowSplit split, double mostBytes) {
    this.basis = basis;
    this.split = split;
    this.mostBytes = mostBytes;
    ranges = IntStream.range(0, split.parts()).mapToObj(split::range).toList();
  }

  public List<RowRange> ranges() {
    return ranges;
  }

  /** Returns the rows that a product reads, in at least one round, each of which fits. */
  public List<Halo> forProduct(PauliSum operator) {
    List<RowMove> moves = rowMoves(LadderSum.of(operator).moves());
    List<List<int[]>> byPart = new ArrayList<>();
    for (RowRange range : ranges) {
      BitSet sources = new BitSet();
      for (int row = range.first(); row < range.end(); row++) {
        addSources(row, moves, sources);
      }
      sources.clear(range.first(), range.end());
      byPart.add(inRounds(sources.stream().toArray()));
    }
    return IntStream.range(0, byPart.stream().mapToInt(List::size).max().orElseThrow())
        .mapToObj(
            round ->
                new Halo(
                    byPart.stream()
                        .map(rounds -> round < rounds.size() ? rounds.get(round) : new int[0])
                        .toArray(int[][]::new)))
        .toList();
  }

  private List<int[]> inRounds(int[] rows) {
    List<int[]> rounds = new ArrayList<>();
    int first = 0;
    double bytes = 0;
    for (int i = 0; i < rows.length; i++) {
      if (i > first && bytes + bytes(rows[i]) > mostBytes) {
        rounds.add(Arrays.copyOfRange(rows, first, i));
        first = i;
        bytes = 0;
      }
      bytes += bytes(rows[i]);
    }
    rounds.add(Arrays.copyOfRange(rows, first, rows.length));
    return rounds;
  }

  /** Returns about the longest prefix whose rows fit, and at least one rotation. */
  public Prefix forRotations(List<PairRotation> rotations) {
    // The real and the imaginary plane share the room.
    double limit =
        Math.min(
            mostBytes / 2,
            Math.max(CHEAP_BYTES, ROTATED_PARTS * split.planeBytes() / split.parts()));
    if (split.parts() == 1 || split.planeBytes() <= Math.min(limit, CHEAP_BYTES)) {
      return new Prefix(
          rotations.size(),
          new Halo(
              ranges.stream()
                  .map(
                      range ->
                          IntStream.range(0, basis.rowCount())
                              .filter(row -> !range.contains(row))
                              .toArray())
                  .toArray(int[][]::new)));
    }
    Prefix best =
        new Prefix(1, lightCones(rotations.subList(0, 1), Double.POSITIVE_INFINITY).orElseThrow());
    int tooLong = rotations.size() + 1;
    while (best.length + 1 < tooLong) {
      int length =
          tooLong > rotations.size()
              ? Math.min(2 * best.length, rotations.size())
              : (best.length + tooLong) / 2;
      Optional<Halo> halo = lightCones(rotations.subList(0, length), limit);
      if (halo.isPresent()) {
        best = new Prefix(length, halo.get());
      } else {
        tooLong = length;
      }
    }
    return best;
  }

  /** Goes backwards from each part's rows to all that affect them, unless those exceed a size. */
  private Optional<Halo> lightCones(List<PairRotation> rotations, double limit) {
    List<List<RowMove>> steps =
        rotations.stream()
            .map(rotation -> rowMoves(rotation.moves()))
            .filter(moves -> !moves.isEmpty())
            .toList();
    int[][] rows = new int[ranges.size()][];
    for (int part = 0; part < rows.length; part++) {
      RowRange range = ranges.get(part);
      BitSet cone = new BitSet();
      cone.set(range.first(), range.end());
      double bytes = 0;
      for (int step = steps.size() - 1;
          step >= 0 && cone.cardinality() < basis.rowCount();
          step--) {
        BitSet added = new BitSet();
        List<RowMove> moves = steps.get(step);
        cone.stream().forEach(row -> addSources(row, moves, added));
        added.andNot(cone);
        cone.or(added);
        bytes += added.stream().mapToDouble(this::bytes).sum();
        if (bytes > limit) {
          return Optional.empty();
        }
      }
      cone.clear(range.first(), range.end());
      rows[part] = cone.stream().toArray();
    }
    return Optional.of(new Halo(rows));
  }

  private List<RowMove> rowMoves(List<LadderSum.Move> moves) {
    long qubits = basis.space().rowQubits();
    return moves.stream()
        .map(move -> new RowMove(move.flips() & qubits, move.pattern() & qubits))
        .filter(move -> move.flips != 0)
        .distinct()
        .toList();
  }

  private void addSources(int number, List<RowMove> moves, BitSet sources) {
    SectorBasis.Address at = basis.row(number);
    long pattern = at.block().rows().masks()[at.row()];
    for (RowMove move : moves) {
      if ((~pattern & move.flips) == move.pattern) {
        basis
            .partner(at.block(), at.row(), move.flips)
            .ifPresent(source -> sources.set(basis.number(source.block(), source.row())));
      }
    }
  }

  private double bytes(int row) {
    return (double) basis.row(row).block().stride() * split.numberBytes();
  }
}
