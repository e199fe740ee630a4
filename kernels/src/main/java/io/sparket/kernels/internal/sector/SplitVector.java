package io.sparket.kernels.internal.sector;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A complex vector as its real part (0) and its imaginary part (1). Each is a plane times a scale,
 * or takes no memory while it is 0. So a real vector costs half, and scaling or exchanging vectors
 * costs nothing.
 */
final class SplitVector {
  /** A plane times a number. */
  record Scaled(Planes.Plane plane, double scale) {}

  private final @Nullable Scaled[] parts = new Scaled[2];

  Optional<Scaled> part(int which) {
    return Optional.ofNullable(parts[which]);
  }

  void set(int which, Planes.Plane plane, double scale) {
    parts[which] = new Scaled(plane, scale);
  }

  /** Makes a part 0, and returns what it was. */
  Optional<Scaled> remove(int which) {
    Optional<Scaled> old = part(which);
    parts[which] = null;
    return old;
  }

  void clear(PlanePool pool) {
    for (int which = 0; which < 2; which++) {
      remove(which).ifPresent(old -> pool.giveBack(old.plane));
    }
  }

  /** Returns a vector that keeps today's planes and scales when this one gets others. */
  SplitVector view() {
    SplitVector view = new SplitVector();
    System.arraycopy(parts, 0, view.parts, 0, 2);
    return view;
  }

  /** Copies a row as it is stored, each real part followed by the imaginary. */
  void read(SectorBasis.RowBlock block, int row, double[] to) {
    if (parts[0] == null || parts[1] == null) {
      Arrays.fill(to, 0, 2 * block.columns().count(), 0);
    }
    for (int which = 0; which < 2; which++) {
      Scaled part = parts[which];
      if (part != null) {
        part.plane.read(block, row, part.scale, to, which);
      }
    }
  }

  double get(int which, SectorBasis.Address at) {
    return part(which)
        .map(part -> part.scale * part.plane.get(at.block(), at.row(), at.column()))
        .orElse(0.0);
  }
}
