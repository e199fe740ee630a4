package io.sparket.driver.internal.spark.table;

import io.sparket.kernels.internal.query.Arrivals;
import io.sparket.kernels.internal.query.Draws;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the time by which a race of {@link Draws} has fired a given number of shots, without
 * bringing them to the driver: it narrows the time down to one bin, and sorts only that.
 */
final class ShotCutoff {
  private static final int BINS = 1 << 12;

  private record Histogram(Draws draws) implements Query<long[]> {
    @Override
    public long[] ask(Shard shard) {
      Arrivals arrivals = draws.ask(shard);
      long[] counts = new long[BINS];
      for (int i = 0; i < arrivals.size(); i++) {
        counts[binOf(arrivals.time(i))]++;
      }
      return counts;
    }

    @Override
    public long[] merge(long[] first, long[] second) {
      Arrays.setAll(first, bin -> first[bin] + second[bin]);
      return first;
    }

    @Override
    public String purpose() {
      return "sampling";
    }
  }

  private record Times(Draws draws, int bin) implements Query<double[]> {
    @Override
    public double[] ask(Shard shard) {
      Arrivals arrivals = draws.ask(shard);
      return IntStream.range(0, arrivals.size())
          .mapToDouble(arrivals::time)
          .filter(time -> binOf(time) == bin)
          .toArray();
    }

    @Override
    public double[] merge(double[] first, double[] second) {
      double[] both = Arrays.copyOf(first, first.length + second.length);
      System.arraycopy(second, 0, both, first.length, second.length);
      return both;
    }

    @Override
    public String purpose() {
      return "sampling";
    }
  }

  private ShotCutoff() {}

  private static int binOf(double time) {
    return Math.min(BINS - 1, (int) (time * BINS));
  }

  /** Returns the time of the last shot. */
  static double of(Backend backend, Draws draws, long shots) {
    long[] counts = backend.ask(new Histogram(draws));
    long missing = shots;
    for (int bin = 0; bin < BINS; bin++) {
      if (missing <= counts[bin]) {
        double[] times = backend.ask(new Times(draws, bin));
        Arrays.sort(times);
        return times[(int) missing - 1];
      }
      missing -= counts[bin];
    }
    throw new IllegalStateException("the state has lost its norm");
  }
}
