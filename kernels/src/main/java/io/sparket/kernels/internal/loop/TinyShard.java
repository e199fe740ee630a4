package io.sparket.kernels.internal.loop;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import java.util.Arrays;

/**
 * Applies ops straight from their definition, to shards of a few vectors. Amplitudes are given as
 * real and imaginary part in turn.
 */
public final class TinyShard {
  private TinyShard() {}

  /** Writes the op applied to {@code from} into {@code to}. */
  public static void apply(Op op, long base, double[] from, double[] to) {
    Arrays.fill(to, 0);
    double[] table = op.table();
    for (int index = 0; index < from.length / 2; index++) {
      double re = from[2 * index];
      double im = from[2 * index + 1];
      if (!holds(op.conditions(), base | Bits.ONE | index)) {
        to[2 * index] = re;
        to[2 * index + 1] = im;
        continue;
      }
      int at = op.position(Bits.read(op.selectors(), base | Bits.ONE | index), 0);
      for (int move = 0; move < op.moves(); move++, at += 2) {
        int target = 2 * (index ^ (int) Bits.combine(op.directions(), move));
        to[target] += table[at] * re - table[at + 1] * im;
        to[target + 1] += table[at] * im + table[at + 1] * re;
      }
    }
  }

  /** Returns the expectation of a Hermitian op. */
  public static double observe(Op op, long base, double[] amplitudes) {
    double[] applied = new double[amplitudes.length];
    apply(op, base, amplitudes, applied);
    double sum = 0;
    for (int i = 0; i < applied.length; i++) {
      sum += amplitudes[i] * applied[i];
    }
    return sum;
  }

  private static boolean holds(long[] conditions, long index) {
    for (long condition : conditions) {
      if (Bits.parity(condition, index) != 0) {
        return false;
      }
    }
    return true;
  }
}
