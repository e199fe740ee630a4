package io.sparket.kernels.internal.sector;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The rows that each part borrows from the others for one step.
 *
 * @param rows the numbers of those rows, by the part that needs them
 */
public record Halo(int[][] rows) implements Serializable {
  public boolean isEmpty() {
    return Arrays.stream(rows).allMatch(some -> some.length == 0);
  }

  /** Returns about how much memory this list takes. */
  public long weight() {
    return Arrays.stream(rows).mapToLong(some -> (long) Integer.BYTES * some.length).sum();
  }
}
