package io.sparket.kernels.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.RandomOps;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Shards;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Queries on hand-made shards, in which every amplitude and its basis state are known. */
class QueriesTest {
  private static final Format FORMAT = new Format(Precision.DOUBLE, 2, 6, 7);
  private static final int BITS = 8;

  /** Few different values, so that ties and zeros are common. */
  private static double[] amplitudes(long seed) {
    return new SplittableRandom(seed).ints(2 << BITS, -1, 3).asDoubleStream().toArray();
  }

  private static double weight(double[] amplitudes, int state) {
    return new Complex(amplitudes[2 * state], amplitudes[2 * state + 1]).absSquared();
  }

  /** Stores the amplitude of basis state {@code toState(i)} at index i. */
  private static Shard shard(double[] amplitudes, LinearMap toState, int threads) {
    Shard shard = Shards.zeros(FORMAT, BITS, 0, threads);
    for (int index = 0; index < 1 << BITS; index++) {
      int state = (int) toState.direction(index | Bits.ONE);
      shard.storage().write(index, 1, Arrays.copyOfRange(amplitudes, 2 * state, 2 * state + 2));
    }
    return shard;
  }

  private static long[] columns(LinearMap map) {
    return map.directions(Bits.split(-1));
  }

  @Property(seed = "1", tries = 30)
  void drawsDoNotDependOnHowTheStateIsStored(@ForAll long seed) {
    double[] amplitudes = amplitudes(seed);
    LinearMap plain = LinearMap.identity();
    LinearMap mixed = new RandomOps(seed, BITS).map();
    long[] draws = new Draws(seed, 1, columns(plain)).ask(shard(amplitudes, plain, 1)).inOrder();
    assertThat(new Draws(seed, 1, columns(mixed)).ask(shard(amplitudes, mixed, 2)).inOrder())
        .isNotEmpty()
        .isEqualTo(draws);
    assertThat(Arrays.stream(draws)).allMatch(state -> weight(amplitudes, state.intValue()) > 0);
  }

  @Property(seed = "2", tries = 50)
  void theLikeliestAmongEqualsAreTheLowestStates(@ForAll long seed) {
    double[] amplitudes = amplitudes(seed);
    RandomOps source = new RandomOps(seed, BITS);
    LinearMap map = source.map();
    int count = 1 + source.below(300);
    List<Integer> expected =
        IntStream.range(0, 1 << BITS)
            .filter(state -> weight(amplitudes, state) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(state -> -weight(amplitudes, state)))
            .limit(count)
            .toList();
    assertThat(new Likeliest(count, columns(map)).ask(shard(amplitudes, map, 2)))
        .map(amplitude -> (int) amplitude.index())
        .isEqualTo(expected);
  }

  @Property(seed = "3", tries = 50)
  void marginalsSumByWhatTheSelectorsRead(@ForAll long seed) {
    double[] amplitudes = amplitudes(seed);
    RandomOps source = new RandomOps(seed, BITS);
    long[] selectors = LongStream.generate(source::blindTo).limit(source.below(5)).toArray();
    double[] expected = new double[1 << selectors.length];
    for (int state = 0; state < 1 << BITS; state++) {
      expected[Bits.read(selectors, state | Bits.ONE)] += weight(amplitudes, state);
    }
    assertThat(new Marginals(selectors).ask(shard(amplitudes, LinearMap.identity(), 2)))
        .isEqualTo(expected);
  }

  @Test
  void aLookupFindsOnlyWhatTheShardHolds() {
    long base = 1L << Shard.GLOBAL_SHIFT;
    Shard shard = Shards.zeros(FORMAT, 1, base, 1);
    shard.storage().write(0, 2, new double[] {1, 2, 3, 4});
    assertThat(new Lookup(new long[] {base | 1, 1, base | 2, base}).ask(shard))
        .containsExactly(3, 4, 0, 0, 0, 0, 1, 2);
  }
}
