package io.sparket.kernels.internal.sector;

import java.util.List;

/**
 * Makes and combines planes: real vectors over one basis, in one precision. A plane's padding is
 * always 0.
 */
public interface Planes {
  /** The real parts of a vector, or its imaginary parts. */
  interface Plane {
    /** Copies a row, without its padding, to every second place of an array from a start. */
    void read(SectorBasis.RowBlock block, int row, double scale, double[] to, int start);

    /** Does the reverse of {@link #read}. */
    void write(SectorBasis.RowBlock block, int row, double[] from, int start);

    /** Returns one entry. */
    double get(SectorBasis.RowBlock block, int row, int column);
  }

  /** An operator that is ready for the kernels. */
  interface Multiplier {
    /** Sets to = kept·to + factor·operator·from, for two different planes. */
    void apply(double factor, Plane from, double kept, Plane to);
  }

  /** Returns a plane of zeros. */
  Plane create();

  /** Sets a plane to a weighted sum of a few, which may include itself. */
  void combine(Plane to, List<Plane> terms, double[] weights);

  /** Returns an inner product, which does not depend on the number of threads. */
  double dot(Plane a, Plane b);

  Multiplier prepare(SectorOperator operator);

  /** Applies rotations, in order, to the vector with these real and imaginary parts. */
  void rotate(Plane real, Plane imaginary, List<PairRotation> rotations);
}
