package io.sparket.kernels.internal.state;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.extension.AmplitudeRule;

/**
 * Changes amplitudes one by one, by a rule that need not be linear.
 *
 * @param conditions selectors that all read 0 where an amplitude is to change
 * @param partner a local direction that leads from each such amplitude to one that does not change
 * @param basisStates what each of the 64 bits of a stored index adds to the basis state
 */
public record Rewrite(long[] conditions, long partner, long[] basisStates, AmplitudeRule rule)
    implements Step {
  private static final int CHUNK_BITS = 10;
  private static final int JOB_BITS = 6;

  @Override
  public void applyTo(Shard shard) {
    int chunkBits = Math.min(CHUNK_BITS, shard.bits());
    int jobs = 1 << Math.max(0, Math.min(JOB_BITS, shard.bits() - CHUNK_BITS - 4));
    long perJob = (1L << shard.bits()) / jobs;
    Workers.run(
        shard.threads(), jobs, (worker, job) -> rewrite(shard, job * perJob, perJob, chunkBits));
  }

  private void rewrite(Shard shard, long start, long count, int chunkBits) {
    int size = 1 << chunkBits;
    long[] offsets = Bits.combinations(basisStates, chunkBits);
    int[] readings = new int[size];
    int reached = 0;
    for (int i = 0; i < size; i++) {
      readings[i] = Bits.read(conditions, i);
      reached |= 1 << readings[i];
    }
    Slice whole = Slice.whole(shard.bits());
    Slice shifted = new Slice(partner, whole.directions());
    double[] own = new double[2 * size];
    double[] partners = new double[2 * size];
    for (long first = start; first < start + count; first += size) {
      long index = first | shard.base() | Bits.ONE;
      int reading = Bits.read(conditions, index);
      if ((reached >> reading & 1) == 0) {
        continue;
      }
      shard.storage().read(whole, first, size, own);
      shard.storage().read(shifted, first, size, partners);
      long basisState = Bits.combine(basisStates, index);
      for (int i = 0; i < size; i++) {
        if (readings[i] == reading) {
          rule.apply(basisState ^ offsets[i], own, partners, 2 * i);
        }
      }
      shard.storage().write(first, size, own);
    }
  }

  @Override
  public long weight() {
    return Long.BYTES * (basisStates.length + 16L);
  }
}
