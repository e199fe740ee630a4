package io.sparket.kernels.internal.sector;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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

  /** Returns the planes of the parts that are not 0. */
  List<Planes.Plane> planes() {
    return Arrays.stream(parts).filter(Objects::nonNull).map(Scaled::plane).toList();
  }

  /** Returns how a task reads this vector, if its planes come after this many others. */
  VectorRows rows(int firstPlane) {
    return new VectorRows(
        parts[0] == null ? -1 : firstPlane,
        scale(0),
        parts[1] == null ? -1 : firstPlane + planes().size() - 1,
        scale(1));
  }

  /** Returns the factor on a part's plane, or 0 if it has none. */
  double scale(int which) {
    return part(which).map(Scaled::scale).orElse(0.0);
  }
}
