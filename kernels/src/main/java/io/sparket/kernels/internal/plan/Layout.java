package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.ShardRanges;

/**
 * Where amplitudes are: the map from frame indices to stored indices, and which local and global
 * bits of a stored index are in use. This class alone knows which bits select a partition.
 */
final class Layout {
  private LinearMap map = LinearMap.identity();
  private int localBits;
  private long global;

  static Layout of(ShardRanges ranges) {
    Layout layout = new Layout();
    layout.localBits = ranges.localBits();
    layout.global = ranges.global();
    return layout;
  }

  Layout copy() {
    Layout copy = new Layout();
    copy.map = map.copy();
    copy.localBits = localBits;
    copy.global = global;
    return copy;
  }

  LinearMap map() {
    return map;
  }

  int localBits() {
    return localBits;
  }

  long local() {
    return Bits.low(localBits);
  }

  long global() {
    return global;
  }

  long stored() {
    return local() | global;
  }

  /** Returns the frame directions of the given stored bits. */
  long[] directionsOf(long bits) {
    return map.inverse().directions(Bits.split(bits));
  }

  /** Hands over the map, after which frame indices are stored indices. */
  LinearMap reset() {
    LinearMap taken = map;
    map = LinearMap.identity();
    return taken;
  }

  /** Makes a frame direction the next local bit, unless it is stored already. */
  void store(long frameDirection) {
    long direction = map.direction(frameDirection);
    long bit = Long.lowestOneBit(direction & ~stored());
    if (bit != 0) {
      map.thenFlip(direction ^ bit, bit);
      map.thenSwap(bit, 1L << localBits++);
    }
  }

  /**
   * Gives up the bit that a condition on stored indices determines, and returns it: the highest
   * local bit of the condition, else a global one.
   */
  long drop(long condition) {
    long bit = Long.highestOneBit(condition & ((condition & local()) == 0 ? global : local()));
    map.thenFlip(bit, condition ^ bit);
    if ((bit & global) != 0) {
      global ^= bit;
    } else {
      localBits--;
      for (long moving = bit; moving < 1L << localBits; moving <<= 1) {
        map.thenSwap(moving, moving << 1);
      }
    }
    return bit;
  }

  /** Splits the state anew, over at most 2^partitionBits shards, so that a subspace is local. */
  Exchange localise(Span wanted, int partitionBits) {
    long stored = stored();
    Span kept = storedPart(wanted);
    // Low local bits stay local where there is a choice, which keeps long runs contiguous.
    for (long bit : Bits.split(stored)) {
      if (kept.size() < Long.bitCount(stored) - partitionBits) {
        kept.add(globalFirst(bit));
      }
    }
    long[] pivots = Bits.split(stored & ~globalLast(kept.pivots()));
    long[] selectors = new long[pivots.length];
    for (int j = 0; j < pivots.length; j++) {
      selectors[j] = globalLast(kept.solve(globalFirst(pivots[j]), -1));
      map.thenFlip(pivots[j], selectors[j] ^ pivots[j]);
    }
    renumber(stored & ~Bits.union(pivots), pivots);
    return new Exchange(selectors, pivots, stored);
  }

  /** Returns the stored directions of a subspace, in the bit order of {@link #globalFirst}. */
  private Span storedPart(Span wanted) {
    long[] directions = map.directions(wanted.basis());
    Span part = new Span();
    for (int i = 0; i < directions.length; i++) {
      long outside = Long.lowestOneBit(directions[i] & ~stored());
      if (outside == 0) {
        part.add(globalFirst(directions[i]));
      }
      for (int j = i + 1; j < directions.length; j++) {
        directions[j] ^= (directions[j] & outside) == 0 ? 0 : directions[i];
      }
    }
    return part;
  }

  /** Rotates the global bits to the low end, where a span takes its pivots. */
  private static long globalFirst(long index) {
    return Long.rotateRight(index, Shard.GLOBAL_SHIFT);
  }

  private static long globalLast(long index) {
    return Long.rotateLeft(index, Shard.GLOBAL_SHIFT);
  }

  private void renumber(long newLocal, long[] newGlobal) {
    localBits = Long.bitCount(newLocal);
    global = Bits.low(newGlobal.length) << Shard.GLOBAL_SHIFT;
    long[] from = Bits.split(newLocal);
    long[] spare = Bits.split(~(newLocal | Bits.union(newGlobal)));
    long[] sources = new long[Long.SIZE];
    for (int bit = 0, next = 0; bit < Long.SIZE; bit++) {
      if (bit < localBits) {
        sources[bit] = from[bit];
      } else {
        sources[bit] =
            (global >> bit & 1) != 0 ? newGlobal[bit - Shard.GLOBAL_SHIFT] : spare[next++];
      }
    }
    map.then(LinearMap.sending(sources).inverse());
  }
}
