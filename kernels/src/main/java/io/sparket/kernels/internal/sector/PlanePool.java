package io.sparket.kernels.internal.sector;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Lends planes, and takes back those whose numbers no longer matter. */
final class PlanePool {
  private final Planes planes;
  private final Deque<Planes.Plane> idle = new ArrayDeque<>();

  PlanePool(Planes planes) {
    this.planes = planes;
  }

  /** Returns a plane with any numbers. */
  Planes.Plane take() {
    return idle.isEmpty() ? planes.create() : idle.pop();
  }

  Planes.Plane takeZeros() {
    boolean used = !idle.isEmpty();
    Planes.Plane plane = take();
    if (used) {
      planes.combine(plane, List.of(), new double[0]);
    }
    return plane;
  }

  void giveBack(Planes.Plane plane) {
    planes.discard(plane);
    idle.push(plane);
  }

  void clear() {
    idle.clear();
  }
}
