package io.sparket.driver.internal.spark.shuffle;

import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Shard;
import java.util.List;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** One exchange of a full state as a Spark shuffle. */
public final class Shuffle {
  private final ShardFactory factory;
  private final int bits;
  private final ChunkShuffle shuffle;

  /** Describes the shuffle of these shards; {@link #write} runs it. */
  public Shuffle(
      JavaSparkContext context, ShardFactory factory, JavaRDD<Shard> from, Exchange exchange) {
    this.factory = factory;
    this.bits = exchange.destinationBits();
    shuffle =
        new ChunkShuffle(
            context,
            from.flatMap(shard -> MapTask.chunks(shard, exchange)),
            exchange.destinations());
  }

  /** Runs the map side alone, so that its input can be deleted before the next stage starts. */
  public void write() throws SparkException {
    shuffle.write();
  }

  /** Returns one shard a partition, which the task that reads it owns. */
  public JavaRDD<Shard> shards() {
    ShardFactory shards = factory;
    int size = bits;
    return shuffle
        .received()
        .mapPartitionsWithIndex(
            (partition, records) -> {
              ShardAssembler assembler = new ShardAssembler(shards.blank(size, partition));
              records.forEachRemaining(record -> assembler.add((Chunk.Incoming) record._2()));
              return List.of(assembler.finish()).iterator();
            },
            false);
  }

  /** Deletes the files and cuts the lineage here, so that it never spans more than two stages. */
  public void delete() {
    shuffle.delete();
  }
}
