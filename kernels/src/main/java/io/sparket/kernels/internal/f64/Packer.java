package io.sparket.kernels.internal.f64;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Slice;
import java.nio.DoubleBuffer;

/** Gathers elements of a slice in the layout of a slab, a block that stays in L1 at a time. */
final class Packer {
  private static final int BLOCK_BITS = 9;

  private final Slabs slabs;
  private final Slice slice;
  private final int lanes;
  private final int run;
  private final long[] withinBlock;
  private final /*real*/ double[] block;

  /** Prepares to pack {@code count} elements: a power of two, and a vector's worth at least. */
  Packer(Slabs slabs, Format format, Slice slice, int count) {
    this.slabs = slabs;
    this.slice = slice;
    int blockBits = Math.min(BLOCK_BITS, Integer.numberOfTrailingZeros(count));
    lanes = format.lanes();
    run = 1 << Math.min(slice.runBits(), Math.min(blockBits, format.slabBits()));
    withinBlock = Bits.combinations(slice.directions(), blockBits);
    block = new /*real*/ double[2 << blockBits];
  }

  /** Fills a buffer with the elements from {@code first} on. */
  void fill(long first, DoubleBuffer out) {
    for (long next = first; out.hasRemaining(); next += withinBlock.length) {
      long start = slice.start() ^ Bits.combine(slice.directions(), next);
      if (run >= lanes) {
        gatherRuns(start);
      } else {
        gatherNumbers(start);
      }
      out.put(block);
    }
  }

  private void gatherRuns(long start) {
    for (int i = 0; i < withinBlock.length; i += run) {
      long from = start ^ withinBlock[i];
      System.arraycopy(slabs.slab(from), slabs.offset(from), block, 2 * i, 2 * run);
    }
  }

  private void gatherNumbers(long start) {
    for (int i = 0; i < withinBlock.length; i++) {
      long from = start ^ withinBlock[i];
      /*real*/ double[] slab = slabs.slab(from);
      int at = slabs.offset(from);
      int to = i + (i & -lanes);
      block[to] = slab[at];
      block[to + lanes] = slab[at + lanes];
    }
  }
}
