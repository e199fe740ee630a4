package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.state.Format;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;

/** Planes whose held rows are in this process, so that each plane is also {@link PlaneRows}. */
public interface LocalPlanes extends Planes {
  /** Returns planes in the precision of a format. */
  static LocalPlanes create(SectorBasis basis, Format format, int threads) {
    return format.precision() == Precision.DOUBLE
        ? new io.sparket.kernels.internal.f64.SlabPlanes(basis, format, threads)
        : new io.sparket.kernels.internal.f32.SlabPlanes(basis, format, threads);
  }

  Plane copy(Plane plane);

  /** Returns room for some rows that are not held here. All other such rows read as 0. */
  Plane borrow(int[] rows);

  /** Returns a view of one plane's held rows together with another's borrowed rows. */
  Plane join(Plane held, Plane borrowed);

  /** Rotates the held rows and some borrowed ones, and leaves out the pairs with any other row. */
  void rotate(Plane real, Plane imaginary, List<PairRotation> rotations, BitSet borrowed);

  /** Appends some entries of a row to a buffer, in their own precision. */
  void pack(Plane plane, SectorBasis.Address start, int count, ByteBuffer out);

  /** Does the reverse of {@link #pack}. */
  void unpack(Plane plane, SectorBasis.Address start, int count, ByteBuffer in);
}
