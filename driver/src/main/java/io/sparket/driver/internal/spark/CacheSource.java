package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.spark.shuffle.CachedShard;
import io.sparket.driver.internal.spark.shuffle.ShardFactory;
import io.sparket.driver.internal.spark.shuffle.SparkInternals;
import io.sparket.kernels.internal.state.Shard;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/**
 * A state in Spark's block store, which forks may share. Blocks never change: a stage works on a
 * copy. The first job fills the blocks and cuts the lineage behind them.
 */
final class CacheSource implements StageSource {
  private final Stage writer;
  private final boolean inMemory;
  private final JavaRDD<CachedShard> blocks;
  private int owners = 1;

  /** Describes the cache that follows a stage. It replaces {@code from} once a job has run. */
  CacheSource(ShardFactory factory, StageSource from, Stage stage, boolean inMemory) {
    this.writer = stage;
    this.inMemory = inMemory;
    int spent = from instanceof CacheSource old && old.owners == 1 ? old.blocks.id() : -1;
    blocks =
        from.after(stage)
            .flatMap(shard -> CachedShard.block(factory, shard, spent))
            .setName("Sparket state")
            .persist(inMemory ? StorageLevel.MEMORY_AND_DISK() : StorageLevel.DISK_ONLY());
    blocks.rdd().localCheckpoint();
  }

  /** Fills the blocks. */
  void fill() {
    blocks.foreachPartition(CachedShard::shardOf);
  }

  /** Returns the shards as they are stored, for reading only. */
  JavaRDD<Shard> shards() {
    // A shard that is read from disk is the task's own.
    boolean shared = inMemory;
    return blocks.mapPartitions(
        block -> {
          Shard shard = CachedShard.shardOf(block);
          return List.of(shared ? shard.lend() : shard).iterator();
        });
  }

  @Override
  public JavaRDD<Shard> after(Stage stage) {
    boolean copy = inMemory && !stage.isEmpty();
    return shards().map(shard -> stage.applyTo(copy ? shard.copy() : shard));
  }

  /** Adds an owner, who must release it in turn. */
  CacheSource share() {
    owners++;
    return this;
  }

  @Override
  public void release() {
    if (--owners == 0) {
      writer.discard();
      SparkInternals.dropBlocks(blocks);
    }
  }
}
