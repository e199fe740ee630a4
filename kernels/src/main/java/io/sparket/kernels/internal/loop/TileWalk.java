package io.sparket.kernels.internal.loop;

import io.sparket.kernels.internal.algebra.Bits;

/**
 * A loop made ready for one shard. Offsets count numbers, not amplitudes.
 *
 * <p>A <i>cursor</i> holds the offset of corner 0 in its low half and the offset of the table entry
 * in its high half. Both are linear in the loop counter, so one xor advances both.
 *
 * @param kernel what to run
 * @param count groups of corners in a tile
 * @param steps advance the cursor, as {@link Bits#steps} describes
 * @param first xor-ed into corner 0's offset, gives corner 1's
 * @param second likewise gives corner 2's
 * @param laneFlip xor-ed into a lane number, gives its partner's
 * @param start the first cursor of tile 0
 * @param tileSteps what each bit of the tile number adds to the first cursor
 * @param tileConditions a tile is left alone unless these read 0 from its number
 * @param table the entries
 * @param slopes for shears, four vectors: each slope by lane, and its negative
 */
public record TileWalk(
    Kernel kernel,
    int count,
    long[] steps,
    int first,
    int second,
    int laneFlip,
    long start,
    long[] tileSteps,
    long[] tileConditions,
    double[] table,
    double[] slopes) {

  /** Tells whether the loop touches a tile. */
  public boolean visits(int tile) {
    for (long condition : tileConditions) {
      if (Bits.parity(condition, tile | Bits.ONE) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns a tile's first cursor, for a tile and a table that both start at offset 0. */
  public long cursor(int tile) {
    return start ^ Bits.combine(tileSteps, tile);
  }
}
