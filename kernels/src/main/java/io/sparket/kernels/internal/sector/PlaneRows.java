package io.sparket.kernels.internal.sector;

/** The rows of a plane that one part holds. Threads may work on different rows at once. */
public interface PlaneRows {
  /** Copies a row, without its padding, to every second place of an array from a start. */
  void read(SectorBasis.RowBlock block, int row, double scale, double[] to, int start);

  /** Does the reverse of {@link #read}. */
  void write(SectorBasis.RowBlock block, int row, double[] from, int start);

  /** Returns one entry. */
  double get(SectorBasis.RowBlock block, int row, int column);
}
