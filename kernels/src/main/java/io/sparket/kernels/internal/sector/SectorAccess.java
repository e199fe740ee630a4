package io.sparket.kernels.internal.sector;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The vectors of a {@link SectorEngine} as they are stored, for saving and loading. Vector 0 is the
 * state; the others exist while vectors are lent. A vector's real part (0) and imaginary part (1)
 * are each a plane times a scale, or have no plane while they are 0.
 */
public final class SectorAccess {
  private final SectorEngine engine;
  private final SectorRows rows;

  SectorAccess(SectorEngine engine, SectorRows rows) {
    this.engine = engine;
    this.rows = rows;
  }

  /** Returns the numbering of all rows. */
  public SectorBasis basis() {
    return rows.basis();
  }

  /** Returns the rows of each part, in order. */
  public List<RowRange> parts() {
    return rows.planes().parts();
  }

  /** Returns the number of vectors. */
  public int vectors() {
    return engine.vectorCount();
  }

  /**
   * Returns the scales of a vector's two parts, 0 for one without a plane. Like {@link #read}, it
   * first applies all queued rotations, so those must together stay in the sector.
   */
  public double[] scales(int vector) {
    SplitVector split = engine.vector(vector);
    return new double[] {split.scale(0), split.scale(1)};
  }

  /** Runs a task on the planes of a vector whose scales are not 0, the real one first. */
  public <R> List<R> read(int vector, RowTask<R> task) {
    SplitVector split = engine.vector(vector);
    List<Planes.Plane> planes =
        IntStream.range(0, 2)
            .mapToObj(split::part)
            .flatMap(Optional::stream)
            .filter(part -> part.scale() != 0)
            .map(SplitVector.Scaled::plane)
            .toList();
    return rows.planes().ask(planes, task);
  }

  /**
   * Replaces a vector at once. The task gets a plane for each scale that is not 0, the real one
   * first, and writes all its rows. It runs again if Spark loses them.
   */
  public void replace(int vector, double[] scales, RowChange task) {
    SplitVector split = engine.emptied(vector);
    for (int which = 0; which < 2; which++) {
      if (scales[which] != 0) {
        split.set(which, rows.pool().take(), scales[which]);
      }
    }
    rows.planes().load(split.planes(), task);
  }
}
