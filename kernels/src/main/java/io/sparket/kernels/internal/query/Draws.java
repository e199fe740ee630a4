package io.sparket.kernels.internal.query;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import java.util.random.RandomGenerator;

/**
 * Samples by a race. Each basis state fires as a Poisson process at the rate of its probability,
 * driven by a hash of the seed and the state; the firings, in order of time, are independent draws.
 * That takes one scan, needs no running sum, and gives the same draws however the state is stored.
 *
 * @param seed starts the hash
 * @param intensity the expected firings before time 1 for each unit of squared modulus
 * @param basisStates what each bit of a stored index adds to the user's basis state
 */
public record Draws(long seed, double intensity, long[] basisStates) implements Query<Arrivals> {
  // SplitMix64's constants (Steele, Lea and Flood, 2014).
  private static final long GAMMA = 0x9e3779b97f4a7c15L;
  private static final long FIRST_MIXER = 0xbf58476d1ce4e5b9L;
  private static final long SECOND_MIXER = 0x94d049bb133111ebL;

  /** Shots drawn in one scan, which bounds the memory that a scan needs. */
  private static final int BATCH = 1 << 22;

  /** One race among all basis states of a normalised state. */
  public interface Source {
    /** Returns the firings before time 1. */
    Arrivals race(long seed, double intensity);
  }

  private final class Race implements Scan.Visitor {
    private final Arrivals arrivals = new Arrivals();

    @Override
    public void visit(long firstIndex, double[] probabilities, long label, long[] offsets) {
      race(seed, intensity, probabilities, label, offsets, arrivals);
    }
  }

  /** Draws basis states. */
  public static long[] sample(int shots, RandomGenerator random, Source source) {
    long[] samples = new long[shots];
    for (int done = 0; done < shots; ) {
      int wanted = Math.min(BATCH, shots - done);
      System.arraycopy(drawAtLeast(wanted, random.nextLong(), source), 0, samples, done, wanted);
      done += wanted;
    }
    return samples;
  }

  /** Takes from a random source what {@link #sample} would. */
  public static void skipSample(int shots, RandomGenerator random) {
    for (long done = 0; done < shots; done += BATCH) {
      random.nextLong();
    }
  }

  private static long[] drawAtLeast(int shots, long seed, Source source) {
    // Six standard deviations to spare: a second scan is all but never needed.
    double intensity = shots + 6 * Math.sqrt(shots) + 20;
    for (int attempt = 0; attempt < 4; attempt++, intensity *= 2) {
      Arrivals arrivals = source.race(seed, intensity);
      if (arrivals.size() >= shots) {
        return arrivals.inOrder();
      }
    }
    throw new IllegalStateException("the state has lost its norm");
  }

  /** Adds the firings of some basis states, each of which is a label xor an offset. */
  public static void race(
      long seed,
      double intensity,
      double[] probabilities,
      long label,
      long[] offsets,
      Arrivals arrivals) {
    for (int i = 0; i < probabilities.length; i++) {
      long state = (label ^ offsets[i]) & ~Bits.ONE;
      long hash = mix(seed + state * GAMMA);
      // The first wait, −ln(1 − u), is at least u: most states are dismissed with no logarithm.
      if (uniform(hash) < probabilities[i] * intensity) {
        fire(state, hash, probabilities[i] * intensity, arrivals);
      }
    }
  }

  private static void fire(long state, long hash, double rate, Arrivals arrivals) {
    double wait = -Math.log(1 - uniform(hash));
    for (long stream = hash + GAMMA; wait < rate; stream += GAMMA) {
      arrivals.add(state, wait / rate);
      wait -= Math.log(1 - uniform(mix(stream)));
    }
  }

  @Override
  public String purpose() {
    return "sampling";
  }

  @Override
  public Arrivals ask(Shard shard) {
    Arrivals all = new Arrivals();
    for (Race race : Scan.run(shard, basisStates, Scan.JOB_BITS, () -> new Race())) {
      all.addAll(race.arrivals);
    }
    return all;
  }

  @Override
  public Arrivals merge(Arrivals first, Arrivals second) {
    first.addAll(second);
    return first;
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * FIRST_MIXER;
    mixed = (mixed ^ (mixed >>> 27)) * SECOND_MIXER;
    return mixed ^ (mixed >>> 31);
  }

  private static double uniform(long hash) {
    return (double) (hash >>> 11) * 0x1p-53;
  }
}
