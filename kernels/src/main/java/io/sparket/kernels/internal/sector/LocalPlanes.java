package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.state.Format;

/** Planes whose held rows are in this process, so that each plane is also {@link PlaneRows}. */
public interface LocalPlanes extends Planes {
  /** Returns planes in the precision of a format. */
  static LocalPlanes create(SectorBasis basis, Format format, int threads) {
    return format.precision() == Precision.DOUBLE
        ? new io.sparket.kernels.internal.f64.SlabPlanes(basis, format, threads)
        : new io.sparket.kernels.internal.f32.SlabPlanes(basis, format, threads);
  }
}
