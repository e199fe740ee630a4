package io.sparket.kernels.internal.sector;

import java.io.Serializable;

/** The rows from {@code first} up to {@code end}, numbered through all blocks in order. */
public record RowRange(int first, int end) implements Serializable {
  public boolean contains(int row) {
    return first <= row && row < end;
  }
}
