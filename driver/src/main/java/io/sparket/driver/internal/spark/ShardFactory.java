package io.sparket.driver.internal.spark;

import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Shards;
import java.io.Serializable;

/**
 * Makes the shards of one state on the executors.
 *
 * @param format the format that all executors share
 * @param threads how many work on a shard inside its task
 */
record ShardFactory(Format format, int threads) implements Serializable {
  Shard initial() {
    return Shards.initial(format, threads);
  }

  Shard empty() {
    return Shards.empty(format);
  }

  /** Returns a shard for a {@link ShardAssembler}, which overwrites all of it. */
  Shard blank(int bits, int partition) {
    return Shards.blank(format, bits, ShardAssembler.baseOf(partition), threads);
  }

  Shard zeros(int bits, int partition) {
    return Shards.zeros(format, bits, ShardAssembler.baseOf(partition), threads);
  }
}
