package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.loop.Tiling;
import io.sparket.kernels.internal.state.Format;

/** Turns a subspace of frame directions into a way to cut a shard into tiles. */
final class Tiles {
  private Tiles() {}

  /** Returns the dimension of a tile. */
  static int bits(Layout layout, Format format) {
    return CostModel.tileBits(format, layout.localBits());
  }

  /** Returns the frame directions that every tile has, so that it is made of contiguous runs. */
  static long[] required(Layout layout, Format format) {
    int bits = bits(layout, format) - CostModel.SCATTER_BITS;
    return layout.directionsOf(Bits.low(Math.max(bits, format.laneBits())));
  }

  /** Returns a tiling whose tiles contain a subspace that starts with {@link #required}. */
  static Tiling containing(Span subspace, Layout layout, Format format) {
    int tileBits = bits(layout, format);
    Span tile = Span.of(layout.map().directions(subspace.basis()));
    for (int bit = 0; tile.size() < tileBits; bit++) {
      tile.add(1L << bit);
    }
    // Rebuilt with single bits first, so that runs are as long as they can be.
    Span ordered = new Span();
    for (long bit : Bits.split(layout.local())) {
      if (tile.reduce(bit) == 0) {
        ordered.add(bit);
      }
    }
    ordered.addAll(tile.basis());
    ordered.addAll(Bits.split(layout.local() & ~ordered.pivots()));
    long[] directions = new long[ordered.size()];
    for (int i = 0; i < directions.length; i++) {
      directions[i] = ordered.row(i);
    }
    return new Tiling(directions, tileBits);
  }
}
