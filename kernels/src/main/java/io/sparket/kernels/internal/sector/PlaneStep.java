package io.sparket.kernels.internal.sector;

import java.io.Serializable;
import java.util.List;

/** A deterministic change of numbered planes, which every part makes to its own rows. */
public sealed interface PlaneStep extends Serializable {
  /** About the memory of a step, or of one move of a rotation. */
  long USUAL_WEIGHT = 96;

  void applyTo(PartPlanes part);

  /** Tells whether it changes a plane. */
  boolean writes(int plane);

  /** Returns about how much memory it takes. */
  default long weight() {
    return USUAL_WEIGHT;
  }

  /** Makes a plane 0, which takes no memory. */
  record Clear(int target) implements PlaneStep {
    @Override
    public void applyTo(PartPlanes part) {
      part.clear(target);
    }

    @Override
    public boolean writes(int plane) {
      return plane == target;
    }
  }

  /** See {@link Planes#combine}. */
  record Combine(int to, List<Integer> terms, double[] weights) implements PlaneStep {
    @Override
    public void applyTo(PartPlanes part) {
      List<Planes.Plane> read = terms.stream().map(part::reading).toList();
      part.kernels().combine(part.overwriting(to), read, weights);
    }

    @Override
    public boolean writes(int plane) {
      return plane == to;
    }
  }

  /** See {@link Planes#change}. */
  record Change(List<Integer> planes, List<Integer> written, RowChange task) implements PlaneStep {
    @Override
    public void applyTo(PartPlanes part) {
      written.forEach(part::changing);
      task.apply(part.forTask(planes));
    }

    @Override
    public boolean writes(int plane) {
      return written.contains(plane);
    }
  }

  /**
   * One round of {@link Planes.Multiplier#apply}: the share of the borrowed rows.
   *
   * @param first whether it also adds the share of the part's own rows
   */
  record Multiply(
      OperatorPart operator, double factor, int from, double kept, int to, boolean first)
      implements PlaneStep {
    @Override
    public void applyTo(PartPlanes part) {
      Planes.Plane source =
          part.withBorrowed(from, first ? part.reading(from) : part.kernels().create());
      part.multiplier(operator)
          .apply(factor, source, kept, kept == 0 ? part.overwriting(to) : part.changing(to));
      part.returnBorrowed();
    }

    @Override
    public boolean writes(int plane) {
      return plane == to;
    }
  }

  /**
   * See {@link Planes#rotate}. Borrowed rows may end up wrong, but too late to reach the part's
   * own.
   */
  record Rotate(int real, int imaginary, List<PairRotation> rotations) implements PlaneStep {
    @Override
    public void applyTo(PartPlanes part) {
      part.kernels()
          .rotate(
              part.withBorrowed(real, part.changing(real)),
              part.withBorrowed(imaginary, part.changing(imaginary)),
              rotations,
              part.borrowedRows());
      part.returnBorrowed();
    }

    @Override
    public boolean writes(int plane) {
      return plane == real || plane == imaginary;
    }

    @Override
    public long weight() {
      return USUAL_WEIGHT
          * rotations.stream().mapToLong(rotation -> 1L + rotation.moves().size()).sum();
    }
  }
}
