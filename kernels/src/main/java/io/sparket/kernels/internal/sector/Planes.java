package io.sparket.kernels.internal.sector;

import io.sparket.kernels.internal.extension.Totals;
import java.util.List;

/**
 * Makes and combines planes: real vectors over one basis, in one precision. A plane's padding is
 * always 0. Work may be put off until an answer needs it.
 */
public interface Planes {
  /** The real parts of a vector, or its imaginary parts. */
  interface Plane {}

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

  Multiplier prepare(OperatorPart part, SectorOperator tables);

  /** Returns the rows of each part, in order. */
  List<RowRange> parts();

  /** Runs a task that only reads some planes, and returns the result of each part. */
  <R> List<R> ask(List<Plane> planes, RowTask<R> task);

  /** Runs a task on some planes, which overwrites those of them that are {@code written}. */
  void change(List<Plane> planes, List<Plane> written, RowChange task);

  /** Returns where the planes are and what they have cost so far. */
  Totals totals();

  /** Notes that the numbers of a plane no longer matter. */
  default void discard(Plane plane) {}

  /**
   * Overwrites planes at once, by a task that reads files. If that fails, it is not tried again.
   */
  default void load(List<Plane> planes, RowChange task) {
    change(planes, planes, task);
  }

  /** Runs an action once the work given so far is done; for progress reports. */
  default void whenDone(Runnable action) {
    action.run();
  }

  /** Gives back what the garbage collector would not. */
  default void close() {}

  /** Applies rotations, in order, to the vector with these real and imaginary parts. */
  void rotate(Plane real, Plane imaginary, List<PairRotation> rotations);
}
