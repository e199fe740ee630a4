package io.sparket.kernels.internal.loop;

import io.sparket.kernels.internal.algebra.Op;
import java.io.Serializable;

/** One trip of one kernel over a tile. All masks refer to tile indices. */
public sealed interface TileLoop extends Serializable {
  /** Returns the op whose table the kernel reads. */
  Op op();

  /** Applies any op. A dense one has no lane bits in its directions. */
  record General(Op op) implements TileLoop {}

  /** Applies a diagonal and then two shears that commute and have no lane bits in directions. */
  record Shears(Op op, Shear first, Shear second) implements TileLoop {}

  /** Adds to a result slot the expectation of a Hermitian op's last move. */
  record Observation(Op op, int slot) implements TileLoop {}

  /** The matrix [[1, −slope], [slope, 1]] on the pairs where the selector reads 0 and 1. */
  record Shear(long direction, long selector, double slope) implements Serializable {}
}
