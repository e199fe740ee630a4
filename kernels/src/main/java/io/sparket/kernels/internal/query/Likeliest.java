package io.sparket.kernels.internal.query;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Slice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Finds the largest amplitudes; among equals, the lowest basis states.
 *
 * @param count how many
 * @param basisStates what each bit of a stored index adds to the user's basis state
 */
public record Likeliest(int count, long[] basisStates) implements Query<List<Amplitude>> {
  /** The order of the results. */
  public static final Comparator<Amplitude> LIKELIEST_FIRST =
      (a, b) -> {
        int byProbability = Double.compare(b.probability(), a.probability());
        return byProbability != 0 ? byProbability : Long.compare(a.index(), b.index());
      };

  private final class Leaders implements Scan.Visitor {
    private final PriorityQueue<Amplitude> kept = new PriorityQueue<>(LIKELIEST_FIRST.reversed());
    private final Shard shard;
    private double weakest;
    private long weakestState;

    Leaders(Shard shard) {
      this.shard = shard;
    }

    @Override
    public void visit(long firstIndex, double[] probabilities, long label, long[] offsets) {
      for (int i = 0; i < probabilities.length; i++) {
        if (probabilities[i] >= weakest) {
          long state = (label ^ offsets[i]) & ~Bits.ONE;
          if (probabilities[i] > weakest || state < weakestState) {
            admit(firstIndex + i, state);
          }
        }
      }
    }

    private void admit(long index, long state) {
      double[] value = new double[2];
      shard.storage().read(new Slice(index, Bits.NONE), 0, 1, value);
      kept.add(new Amplitude(state, new Complex(value[0], value[1])));
      if (kept.size() > count) {
        kept.remove();
        weakest = kept.element().probability();
        weakestState = kept.element().index();
      }
    }
  }

  @Override
  public String purpose() {
    return "the likeliest states";
  }

  @Override
  public List<Amplitude> ask(Shard shard) {
    int jobBits = Integer.numberOfTrailingZeros(Integer.highestOneBit(shard.threads()));
    List<Amplitude> all = new ArrayList<>();
    for (Leaders leaders : Scan.run(shard, basisStates, jobBits, () -> new Leaders(shard))) {
      all.addAll(leaders.kept);
    }
    return merge(all, List.of());
  }

  @Override
  public List<Amplitude> merge(List<Amplitude> first, List<Amplitude> second) {
    List<Amplitude> all = new ArrayList<>(first);
    all.addAll(second);
    all.sort(LIKELIEST_FIRST);
    return new ArrayList<>(all.subList(0, Math.min(count, all.size())));
  }
}
