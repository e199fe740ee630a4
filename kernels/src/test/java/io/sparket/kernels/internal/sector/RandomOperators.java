package io.sparket.kernels.internal.sector;

import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.internal.algebra.Bits;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Seeded Hermitian operators that conserve the ones under some masks. */
public final class RandomOperators {
  private RandomOperators() {}

  /**
   * Returns a sum of hops of one or two particles, with Jordan-Wigner strings or other signs, and
   * of Z strings. The terms of each hop that commute are neighbours.
   */
  public static PauliSum conserving(
      RandomGenerator random, int qubits, long[] masks, int hops, boolean complex) {
    List<PauliTerm> terms = new ArrayList<>();
    for (int i = 0; i < hops; i++) {
      long from = 0;
      long to = 0;
      long string = 0;
      for (int particle = random.nextInt(2); particle < 2; particle++) {
        long open = masks[random.nextInt(masks.length)] & ~(from | to);
        if (Long.bitCount(open) >= 2) {
          long source = oneOf(open, random);
          long target = oneOf(open ^ source, random);
          from |= source;
          to |= target;
          string ^= (source - 1) ^ (target - 1);
        }
      }
      long signs =
          new long[] {0, string, random.nextLong(1L << qubits)}[random.nextInt(3)] & ~(from | to);
      addHop(terms, from, to, signs, random.nextGaussian(), 0);
      if (complex) {
        addHop(terms, from, to, signs, random.nextGaussian(), 1);
      }
      terms.add(
          new PauliTerm(
              random.nextGaussian(),
              new PauliString(0, random.nextLong(1L << qubits) & random.nextLong())));
    }
    return new PauliSum(terms);
  }

  /**
   * Adds the strings with an even or an odd number of Y in the product of X + iY on some qubits and
   * X − iY on others.
   */
  private static void addHop(
      List<PauliTerm> terms, long from, long to, long signs, double size, int parity) {
    for (long ys : Bits.combinations(Bits.split(from | to), Long.bitCount(from | to))) {
      if (Long.bitCount(ys) % 2 == parity) {
        int turns = Long.bitCount(ys) / 2 + Long.bitCount(ys & to);
        terms.add(
            new PauliTerm(
                turns % 2 == 0 ? size / 4 : -size / 4, new PauliString(from | to, ys | signs)));
      }
    }
  }

  /** Returns a state with some ones under a mask. */
  public static long filled(RandomGenerator random, long mask, int ones) {
    long state = 0;
    for (int i = 0; i < ones; i++) {
      state |= oneOf(mask & ~state, random);
    }
    return state;
  }

  private static long oneOf(long mask, RandomGenerator random) {
    return Bits.split(mask)[random.nextInt(Long.bitCount(mask))];
  }
}
