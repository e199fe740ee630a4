package io.sparket.kernels.internal.state;

import io.sparket.kernels.internal.algebra.Bits;
import java.io.Serializable;

/**
 * How a list of amplitudes lies in shards: in equal, contiguous ranges, by rising base.
 *
 * @param localBits log2 of the amplitudes in one shard
 * @param global the global bits of a stored index that are in use
 */
public record ShardRanges(int localBits, long global) implements Serializable {
  /** Returns the ranges of an index mask. */
  public static ShardRanges of(long stored) {
    long local = stored & Bits.low(Shard.GLOBAL_SHIFT);
    return new ShardRanges(Long.bitCount(local), stored ^ local);
  }

  /** Returns the bits of a stored index that are in use. */
  public long stored() {
    return Bits.low(localBits) | global;
  }

  /** Returns the number of shards. */
  public int shards() {
    return 1 << Long.bitCount(global);
  }

  /** Returns the base of the shard with this number. */
  public long base(int shard) {
    return Bits.combine(Bits.split(global), shard);
  }

  /** Returns the position in the list of a shard's first amplitude. */
  public long first(Shard shard) {
    return (long) Bits.read(Bits.split(global), shard.base()) << localBits;
  }
}
