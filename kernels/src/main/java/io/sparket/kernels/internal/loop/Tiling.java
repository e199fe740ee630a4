package io.sparket.kernels.internal.loop;

import java.io.Serializable;

/**
 * A way to cut a shard into tiles. In a <i>tile index</i>, the low {@code tileBits} bits are the
 * position in the tile, the other local bits number the tile, and the global bits are unchanged.
 *
 * @param directions for each local bit of a tile index, what it adds to the stored index
 * @param tileBits log2 of the amplitudes in a tile
 */
public record Tiling(long[] directions, int tileBits) implements Serializable {
  /** Returns the number of tiles. */
  public int tiles() {
    return 1 << (directions.length - tileBits);
  }

  /** Returns log2 of the amplitudes that are contiguous both in the tile and in the shard. */
  public int runBits() {
    int bits = 0;
    while (bits < tileBits && directions[bits] == 1L << bits) {
      bits++;
    }
    return bits;
  }
}
