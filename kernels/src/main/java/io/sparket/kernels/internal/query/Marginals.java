package io.sparket.kernels.internal.query;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import java.util.List;

/** Sums squared moduli by what some selectors read from the stored index. */
public record Marginals(long[] selectors) implements Query<double[]> {
  /** The visitors' sums together hold at most 2^this numbers, unless one alone is larger. */
  private static final int SUM_BITS = 20;

  private record Sums(double[] values) implements Scan.Visitor {
    @Override
    public void visit(long firstIndex, double[] probabilities, long label, long[] offsets) {
      for (int i = 0; i < probabilities.length; i++) {
        values[(int) (label ^ offsets[i])] += probabilities[i];
      }
    }
  }

  @Override
  public String purpose() {
    return "probabilities";
  }

  @Override
  public double[] ask(Shard shard) {
    long[] labels = new long[Long.SIZE];
    for (int bit = 0; bit < Long.SIZE; bit++) {
      labels[bit] = Bits.read(selectors, 1L << bit);
    }
    int jobBits = Math.min(Scan.JOB_BITS, SUM_BITS - selectors.length);
    List<Sums> parts =
        Scan.run(shard, labels, jobBits, () -> new Sums(new double[1 << selectors.length]));
    double[] sums = parts.get(0).values();
    for (Sums part : parts.subList(1, parts.size())) {
      Scan.addInto(sums, part.values());
    }
    return sums;
  }

  @Override
  public double[] merge(double[] first, double[] second) {
    return Scan.addInto(first, second);
  }
}
