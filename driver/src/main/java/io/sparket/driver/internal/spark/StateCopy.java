package io.sparket.driver.internal.spark;

import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.ShardRanges;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The amplitudes of a small state, on the driver.
 *
 * @param shards each shard's real and imaginary parts in turn, by its base
 */
record StateCopy(SortedMap<Long, double[]> shards) implements AmplitudeSource {
  static final long MOST_BYTES = Math.min(16L << 20, Runtime.getRuntime().maxMemory() / 128);

  /** Copies every shard. */
  record Taking() implements Query<StateCopy> {
    @Override
    public StateCopy ask(Shard shard) {
      return new StateCopy(new TreeMap<>(Map.of(shard.base(), shard.readAll())));
    }

    @Override
    public StateCopy merge(StateCopy first, StateCopy second) {
      first.shards().putAll(second.shards());
      return first;
    }

    @Override
    public String purpose() {
      return "a copy for recovery";
    }
  }

  ShardRanges ranges() {
    int amplitudes = shards.values().iterator().next().length / 2;
    return new ShardRanges(Integer.numberOfTrailingZeros(amplitudes), shards.lastKey());
  }

  @Override
  public void fill(Shard shard, long first) {
    double[] amplitudes = Objects.requireNonNull(shards.get(shard.base()));
    shard.storage().write(0, amplitudes.length / 2, amplitudes);
  }
}
