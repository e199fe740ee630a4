package io.sparket.kernels.internal.extension;

/** Bounds on an operator's eigenvalues. */
public record Interval(double lowest, double highest) {
  /** Returns the interval from −radius to radius. */
  public static Interval around(double radius) {
    return new Interval(-radius, radius);
  }

  /** Returns the bounds of a sum of two operators. */
  public Interval plus(Interval other) {
    return new Interval(lowest + other.lowest, highest + other.highest);
  }

  /** Returns the least interval that holds both. */
  public Interval union(Interval other) {
    return new Interval(Math.min(lowest, other.lowest), Math.max(highest, other.highest));
  }
}
