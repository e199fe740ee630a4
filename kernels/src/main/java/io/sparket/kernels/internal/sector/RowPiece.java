package io.sparket.kernels.internal.sector;

/**
 * A row of a numbered plane in transit, or a piece of a long row.
 *
 * @param piece its position in the row
 */
public record RowPiece(int plane, int row, int piece) {
  /** The most numbers in a piece. */
  static final int LENGTH = 1 << 16;

  /** Reads what {@link #code} returned. */
  public static RowPiece of(long code) {
    return new RowPiece((int) (code >>> 48), (int) code, (char) (code >>> 32));
  }

  /** Returns all of this as one number. */
  public long code() {
    return (long) plane << 48 | (long) piece << 32 | row;
  }
}
