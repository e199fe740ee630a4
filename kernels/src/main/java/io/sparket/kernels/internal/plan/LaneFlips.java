package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Plans how to take directions out of the vector lanes. The fast kernels treat every lane alike, so
 * they need directions without lane bits. One flip of the tile clears one lane bit from all wanted
 * directions at once.
 */
final class LaneFlips {
  /** A permutation of the tile that xors in the direction wherever the selector reads 1. */
  record Flip(long direction, long selector) {}

  private LaneFlips() {}

  /** Returns flips that clear up to {@code tileBits − laneBits} independent tile directions. */
  static List<Flip> clearing(long[] wanted, int laneBits, int tileBits) {
    long[] directions = wanted.clone();
    long lanes = Bits.low(laneBits);
    List<Flip> flips = new ArrayList<>();
    for (long used = Bits.union(directions) & lanes; used != 0; ) {
      long lane = Long.lowestOneBit(used);
      long blind = blindSelector(directions, Bits.low(tileBits) & ~(lanes & ~used));
      long selector = blind ^ lane;
      long partner =
          (blind & lane) == 0 ? Long.highestOneBit(blind) : unread(selector, laneBits, tileBits);
      Flip flip = new Flip(lane | partner, selector);
      flips.add(flip);
      for (int i = 0; i < directions.length; i++) {
        directions[i] ^= flip.direction() & -Bits.parity(selector, directions[i]);
      }
      used = Bits.union(directions) & lanes;
    }
    return flips;
  }

  /** Returns a selector of the given bits that reads 0 from every direction. */
  private static long blindSelector(long[] directions, long bits) {
    Span span = Span.of(directions);
    return span.solve(Long.highestOneBit(bits & ~span.pivots()), -1);
  }

  /** Returns a direction between vectors that the selector ignores; it halves the flip's work. */
  private static long unread(long selector, int laneBits, int tileBits) {
    long free = Bits.low(tileBits) & ~Bits.low(laneBits) & ~selector;
    return free != 0 ? Long.highestOneBit(free) : 3L << (tileBits - 2);
  }
}
