package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.query.Gather;
import io.sparket.kernels.internal.state.Backend;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/** Copies a range of basis states out of a state, an aligned block at a time. */
public final class RangeReader {
  /** A block stays in the cache in this process; on a cluster each is a job, so few are better. */
  private static final int LOCAL_BLOCK_BITS = 13;

  private static final int CLUSTER_BLOCK_BITS = 21;

  private RangeReader() {}

  /** Fills all of a buffer with the amplitudes from basis state {@code first} on. */
  public static void read(StateAccess state, long first, DoubleBuffer out) {
    SettledState settled = state.settle();
    Backend backend = state.backend();
    LinearMap toStored = LinearMap.sending(settled.basisStates()).inverse();
    int count = out.limit() / 2;
    int bits =
        Math.min(
            backend instanceof LocalBackend ? LOCAL_BLOCK_BITS : CLUSTER_BLOCK_BITS,
            Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, count - 1)));
    long[] directions = toStored.directions(Bits.split(Bits.low(bits)));
    double[] block = new double[2 << bits];
    for (int done = 0; done < count; ) {
      int skipped = (int) ((first + done) & Bits.low(bits));
      long start = toStored.direction((first + done - skipped) | Bits.ONE) & ~Bits.ONE;
      Arrays.fill(block, 0);
      for (Gather.Share share : backend.ask(new Gather(start, directions))) {
        scatter(share, settled.embedding().factor(), block);
      }
      int taken = Math.min(count - done, (1 << bits) - skipped);
      out.put(2 * done, block, 2 * skipped, 2 * taken);
      done += taken;
    }
  }

  private static void scatter(Gather.Share share, Complex factor, double[] block) {
    long[] steps = Bits.steps(share.places(), 0, share.places().length);
    double[] values = share.values();
    int place = (int) share.firstPlace();
    for (int i = 0; i < values.length / 2; i++) {
      double re = values[2 * i];
      double im = values[2 * i + 1];
      // Adding 0 turns −0 into 0.
      block[2 * place] = re * factor.re() - im * factor.im() + 0.0;
      block[2 * place + 1] = re * factor.im() + im * factor.re() + 0.0;
      place ^= (int) steps[Integer.numberOfTrailingZeros(i + 1)];
    }
  }
}
