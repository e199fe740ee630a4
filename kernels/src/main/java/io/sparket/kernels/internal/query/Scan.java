package io.sparket.kernels.internal.query;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Shows every probability of a shard to visitors, with a label that is linear in its index. */
final class Scan {
  private static final int CHUNK_BITS = 10;

  /** Fixed, so that sums round alike on any number of threads. */
  static final int JOB_BITS = 6;

  /** Takes chunks; the label of position i is {@code label ^ offsets[i]}. */
  interface Visitor {
    void visit(long firstIndex, double[] probabilities, long label, long[] offsets);
  }

  private Scan() {}

  /**
   * Returns one visitor for each of up to 2^jobBits consecutive parts of the shard.
   *
   * @param labels what each of the 64 bits of a stored index adds to its label
   */
  static <V extends Visitor> List<V> run(
      Shard shard, long[] labels, int jobBits, Supplier<V> factory) {
    int chunkBits = Math.min(CHUNK_BITS, shard.bits());
    int jobs = 1 << Math.max(0, Math.min(jobBits, shard.bits() - CHUNK_BITS - 4));
    long perJob = (1L << shard.bits()) / jobs;
    long[] offsets = Bits.combinations(labels, chunkBits);
    List<V> visitors = new ArrayList<>();
    for (int job = 0; job < jobs; job++) {
      visitors.add(factory.get());
    }
    Workers.run(
        shard.threads(),
        jobs,
        (worker, job) -> {
          double[] chunk = new double[offsets.length];
          for (long first = job * perJob; first < (job + 1) * perJob; first += chunk.length) {
            shard.storage().readProbabilities(first, chunk);
            long label = Bits.combine(labels, first | shard.base() | Bits.ONE);
            visitors.get(job).visit(first, chunk, label, offsets);
          }
        });
    return visitors;
  }

  static double[] addInto(double[] sums, double[] more) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += more[i];
    }
    return sums;
  }
}
