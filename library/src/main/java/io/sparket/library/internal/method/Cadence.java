package io.sparket.library.internal.method;

import java.io.Serializable;

/**
 * When an evolution is observed. At most one of the two numbers is not 0; the end is always seen.
 *
 * @param every the steps between two timePoints
 * @param points the number of evenly spaced timePoints, which must divide the steps
 */
public record Cadence(long every, long points) implements Serializable {
  /** Tells whether a time series was asked for. */
  boolean isSeries() {
    return every > 0 || points > 0;
  }

  /** Returns the fewest steps, no fewer than these, that the points divide. */
  long roundUp(long steps) {
    return points == 0 || steps > Long.MAX_VALUE - points
        ? steps
        : steps + Math.floorMod(-steps, points);
  }

  long interval(long steps) {
    return every > 0 ? Math.min(every, steps) : steps / Math.max(1, points);
  }
}
