package io.sparket.driver.internal.sweep;

import java.util.SplittableRandom;

/** Gives each point a seed that depends on nothing but the sweep's and the point's number. */
final class Seeds {
  /** Fifteen digits survive a spreadsheet. */
  private static final long MASK = (1L << 48) - 1;

  /** Odd, so that no two points of a sweep share a seed. */
  private static final long STRIDE = 0x9E37_79B9_7F4BL;

  private Seeds() {}

  static long of(long sweep, int point) {
    return (new SplittableRandom(sweep).nextLong() + point * STRIDE) & MASK;
  }
}
