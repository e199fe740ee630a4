package io.sparket.kernels.internal.sector;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * One part's rows of some numbered planes; a plane that is absent is 0. A {@linkplain #fork fork}
 * copies a plane only when it changes it, so a cached original stays as it was.
 */
public final class PartPlanes {
  private final RowSplit split;
  private final int number;
  private final SectorBasis basis;
  private final LocalPlanes kernels;
  private final Map<Integer, Planes.Plane> planes = new TreeMap<>();
  private final Set<Integer> shared = new HashSet<>();
  private final Map<Integer, Planes.Plane> borrowed = new HashMap<>();
  private final BitSet borrowedRows = new BitSet();

  /** Creates a part whose planes are all 0. */
  public PartPlanes(RowSplit split, int number) {
    this.split = split;
    this.number = number;
    basis = PartTables.basis(split, number);
    kernels = LocalPlanes.create(basis, split.format(), split.threads());
  }

  public RowSplit split() {
    return split;
  }

  public int number() {
    return number;
  }

  /** Returns the planes that take memory. */
  public List<Integer> stored() {
    return List.copyOf(planes.keySet());
  }

  /** Returns the memory that they take. */
  public long bytes() {
    return basis.slabLengths().stream().mapToLong(length -> length).sum()
        * split.numberBytes()
        * planes.size();
  }

  /** Returns the same numbers, for a task that may change them. */
  public PartPlanes fork() {
    PartPlanes fork = new PartPlanes(split, number);
    fork.planes.putAll(planes);
    fork.shared.addAll(planes.keySet());
    return fork;
  }

  /** Returns this part's share of an inner product. */
  public double dot(int a, int b) {
    return kernels.dot(reading(a), reading(b));
  }

  /** Returns what a task on some planes works on. */
  public RowTask.Part forTask(List<Integer> numbers) {
    return new RowTask.Part(
        number,
        basis,
        numbers.stream().map(plane -> (PlaneRows) reading(plane)).toList(),
        split.threads());
  }

  /** Returns the numbers of the rows that are held here. */
  public RowRange held() {
    return basis.held();
  }

  /** Returns the pieces in which some rows of some planes travel. */
  public List<RowPiece> pieces(List<Integer> numbers, int[] rows) {
    List<RowPiece> pieces = new ArrayList<>();
    for (int plane : numbers) {
      for (int row : rows) {
        int columns = basis.row(row).block().columns().count();
        for (int piece = 0; piece <= (columns - 1) / RowPiece.LENGTH; piece++) {
          pieces.add(new RowPiece(plane, row, piece));
        }
      }
    }
    return pieces;
  }

  /** Returns the size of a piece. */
  public int bytes(RowPiece piece) {
    return length(start(piece)) * split.numberBytes();
  }

  /** Appends a piece of a held row to a buffer. */
  public void pack(RowPiece piece, ByteBuffer out) {
    SectorBasis.Address start = start(piece);
    kernels.pack(reading(piece.plane()), start, length(start), out);
  }

  /** Makes room for rows of other parts, which the next product or rotation uses. */
  public void borrow(List<Integer> numbers, int[] rows) {
    numbers.forEach(plane -> borrowed.put(plane, kernels.borrow(rows)));
    Arrays.stream(rows).forEach(borrowedRows::set);
  }

  /** Overwrites a piece of a held or a borrowed row with what {@link #pack} wrote. */
  public void unpack(RowPiece piece, ByteBuffer in) {
    SectorBasis.Address start = start(piece);
    Planes.Plane plane =
        held().contains(piece.row())
            ? changing(piece.plane())
            : Objects.requireNonNull(borrowed.get(piece.plane()));
    kernels.unpack(plane, start, length(start), in);
  }

  private SectorBasis.Address start(RowPiece piece) {
    SectorBasis.Address row = basis.row(piece.row());
    return new SectorBasis.Address(row.block(), row.row(), piece.piece() * RowPiece.LENGTH);
  }

  private static int length(SectorBasis.Address start) {
    return Math.min(RowPiece.LENGTH, start.block().columns().count() - start.column());
  }

  LocalPlanes kernels() {
    return kernels;
  }

  Planes.Multiplier multiplier(OperatorPart operator) {
    return kernels.prepare(operator, PartTables.operator(split, number, operator));
  }

  Planes.Plane reading(int plane) {
    return planes.computeIfAbsent(plane, zero -> kernels.create());
  }

  Planes.Plane changing(int plane) {
    if (shared.remove(plane)) {
      planes.put(plane, kernels.copy(reading(plane)));
    }
    return reading(plane);
  }

  /** Returns a plane with any numbers, all of which the caller replaces. */
  Planes.Plane overwriting(int plane) {
    if (shared.contains(plane)) {
      clear(plane);
    }
    return reading(plane);
  }

  void clear(int plane) {
    planes.remove(plane);
    shared.remove(plane);
  }

  Planes.Plane withBorrowed(int plane, Planes.Plane held) {
    return kernels.join(held, borrowed.computeIfAbsent(plane, none -> kernels.borrow(new int[0])));
  }

  BitSet borrowedRows() {
    return borrowedRows;
  }

  void returnBorrowed() {
    borrowed.clear();
    borrowedRows.clear();
  }
}
