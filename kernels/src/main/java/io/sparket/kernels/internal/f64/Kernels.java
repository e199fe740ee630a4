package io.sparket.kernels.internal.f64;

import io.sparket.kernels.internal.loop.TileWalk;

/**
 * Runs walks over a tile. {@code cursor} is the walk's first cursor, with the tile's offset added;
 * {@code table} is where in {@code memory} the table starts, just after the slopes.
 */
interface Kernels {
  void apply(/*real*/ double[] memory, TileWalk walk, long cursor, int table);

  double observe(/*real*/ double[] memory, TileWalk walk, long cursor, int table);
}
