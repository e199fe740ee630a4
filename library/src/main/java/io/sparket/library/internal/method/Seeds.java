package io.sparket.library.internal.method;

import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;

/** Gives each numbered run of a job, and each point of a sweep, a random stream of its own. */
public final class Seeds {
  /** Fifteen digits survive a spreadsheet. */
  private static final long MASK = (1L << 48) - 1;

  /** Odd, so that no two runs share a seed. */
  private static final long STRIDE = 0x9E37_79B9_7F4BL;

  private Seeds() {}

  /**
   * Returns the seed of one run. A sweep's folder holds only the root, so this is in its format.
   */
  public static long of(long root, long run) {
    return (new SplittableRandom(root).nextLong() + run * STRIDE) & MASK;
  }

  /** Returns a seed for a user who gave none; it is short enough to type again. */
  public static long drawn() {
    return ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE);
  }
}
