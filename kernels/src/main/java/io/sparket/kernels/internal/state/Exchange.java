package io.sparket.kernels.internal.state;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A new split of the state over partitions. Each source sends each destination at most one slice,
 * which lands there as one contiguous run.
 *
 * @param selectors the parity of a stored index under selector j is bit j of its new partition
 * @param pivots for each selector, one index bit that no other selector has: a local one if the
 *     selector has any. The new local index is the old index without these bits.
 * @param stored the mask of index bits in use before the exchange
 */
public record Exchange(long[] selectors, long[] pivots, long stored) implements Serializable {
  private static final long LOCAL = (1L << Shard.GLOBAL_SHIFT) - 1;

  /** The slice that goes to one partition, and the local index there of its first amplitude. */
  public record Route(int partition, long offset, Slice slice) {}

  /** Returns how many partitions, from 0 on, receive amplitudes. The others become empty. */
  public int destinations() {
    return 1 << selectors.length;
  }

  /** Returns log2 of the amplitudes that each destination receives. */
  public int destinationBits() {
    return Long.bitCount(stored) - selectors.length;
  }

  /** Returns where the amplitudes of the shard with this base go, by rising partition. */
  public List<Route> routes(long base) {
    long kept = stored;
    for (long pivot : pivots) {
      kept &= ~pivot;
    }
    long[] directions = new long[Long.bitCount(kept & LOCAL)];
    long rest = kept;
    for (int i = 0; i < directions.length; i++, rest &= rest - 1) {
      directions[i] = withPivots(Long.lowestOneBit(rest), 0);
    }
    long offset = 0;
    for (int bit = directions.length; rest != 0; bit++, rest &= rest - 1) {
      offset |= (base & Long.lowestOneBit(rest)) == 0 ? 0 : 1L << bit;
    }
    List<Route> routes = new ArrayList<>();
    for (int partition = 0; partition < destinations(); partition++) {
      long first = withPivots(base, partition);
      if ((first & ~LOCAL) == base) {
        routes.add(new Route(partition, offset, new Slice(first & LOCAL, directions)));
      }
    }
    return routes;
  }

  /** Flips the pivot bits of an index so that it belongs to the given partition. */
  private long withPivots(long index, int partition) {
    long result = index;
    for (int j = 0; j < selectors.length; j++) {
      if (((Long.bitCount(index & selectors[j]) ^ (partition >> j)) & 1) != 0) {
        result ^= pivots[j];
      }
    }
    return result;
  }
}
