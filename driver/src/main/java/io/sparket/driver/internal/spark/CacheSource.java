package io.sparket.driver.internal.spark;

import io.sparket.kernels.internal.state.Shard;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.BlockId;
import org.apache.spark.storage.BlockManager;
import org.apache.spark.storage.RDDBlockId;
import org.apache.spark.storage.StorageLevel;

/**
 * A state in Spark's block store, which forks may share. Blocks never change: a stage works on a
 * copy. The first job fills the blocks and cuts the lineage behind them.
 */
final class CacheSource implements StageSource {
  private final JavaSparkContext context;
  private final Stage writer;
  private final boolean inMemory;
  private final JavaRDD<CachedShard> blocks;
  private int owners = 1;

  /** Describes the cache that follows a stage. It replaces {@code from} once a job has run. */
  CacheSource(
      JavaSparkContext context,
      ShardFactory factory,
      StageSource from,
      Stage stage,
      boolean inMemory) {
    this.context = context;
    this.writer = stage;
    this.inMemory = inMemory;
    int spent = from instanceof CacheSource old && old.owners == 1 ? old.blocks.id() : -1;
    blocks =
        from.after(stage)
            .flatMap(shard -> block(factory, shard, spent))
            .setName("Sparket state")
            .persist(inMemory ? StorageLevel.MEMORY_AND_DISK() : StorageLevel.DISK_ONLY());
    blocks.rdd().localCheckpoint();
  }

  private static Iterator<CachedShard> block(ShardFactory factory, Shard shard, int spentRdd) {
    // The new block takes the room of the old one, which could otherwise be spilled for nothing.
    BlockManager store = SparkEnv.get().blockManager();
    BlockId spent = new RDDBlockId(spentRdd, TaskContext.getPartitionId());
    if (store.getStatus(spent).isDefined()) {
      store.removeBlock(spent, true);
    }
    // Spark demands room for 1.5 times a block's first element, so that one is empty.
    return List.of(new CachedShard(factory, factory.empty()), new CachedShard(factory, shard))
        .iterator();
  }

  /** Reads a block to its end, which also frees the lock on it. */
  private static Shard shardOf(Iterator<CachedShard> block) {
    List<CachedShard> elements = new ArrayList<>();
    block.forEachRemaining(elements::add);
    if (elements.size() != 2) {
      throw new LostStateException("a cached block is cut short");
    }
    return elements.get(1).shard();
  }

  /** Fills the blocks. */
  void fill() {
    blocks.foreachPartition(CacheSource::shardOf);
  }

  /** Returns the shards as they are stored, for reading only. */
  JavaRDD<Shard> shards() {
    // A shard that is read from disk is the task's own.
    boolean shared = inMemory;
    return blocks.mapPartitions(
        block -> List.of(shared ? shardOf(block).lend() : shardOf(block)).iterator());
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
      // Not unpersist(), which warns that a local checkpoint cannot be recomputed.
      context.sc().unpersistRDD(blocks.id(), true);
    }
  }
}
