package io.sparket.driver.internal.spark.shuffle;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.FutureAction;
import org.apache.spark.HashPartitioner;
import org.apache.spark.MapOutputStatistics;
import org.apache.spark.ShuffleDependency;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.rdd.ShuffledRDD;
import scala.Function1;
import scala.Tuple2;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/** A Spark shuffle of chunks, each to the partition that it names. */
final class ChunkShuffle {
  private static final ClassTag<Integer> KEY = ClassTag$.MODULE$.apply(Integer.class);
  private static final ClassTag<Chunk> VALUE = ClassTag$.MODULE$.apply(Chunk.class);

  /** Beyond this, listing empty partitions costs more than the copy that they avoid. */
  private static final int MAX_PADDED = 2000;

  private final JavaSparkContext context;

  private final int destinations;
  private final ShuffledRDD<Integer, Chunk, Chunk> shuffle;

  /** Describes the shuffle; {@link #write} runs it. */
  ChunkShuffle(JavaSparkContext context, JavaRDD<Chunk> from, int destinations) {
    this.context = context;
    this.destinations = destinations;
    JavaPairRDD<Integer, Chunk> chunks =
        from.mapToPair(chunk -> new Tuple2<>(chunk.partition(), chunk)).setName("Sparket exchange");
    shuffle =
        new ShuffledRDD<Integer, Chunk, Chunk>(
                chunks.rdd(), new HashPartitioner(padded(context, destinations)), KEY, VALUE, VALUE)
            .setSerializer(new ChunkSerializer());
  }

  /**
   * Adds empty partitions until Spark picks its sorting writer, which orders references to chunks
   * and writes each byte once. The writer for few partitions copies its files a second time.
   */
  private static int padded(JavaSparkContext context, int destinations) {
    int threshold = context.getConf().getInt("spark.shuffle.sort.bypassMergeThreshold", 200);
    return threshold < MAX_PADDED ? Math.max(destinations, threshold + 1) : destinations;
  }

  /** Runs the map side alone, so that its input can be deleted before the next stage starts. */
  void write() throws SparkException {
    FutureAction<MapOutputStatistics> job = context.sc().submitMapStage(dependency());
    try {
      job.get();
    } finally {
      if (!job.isCompleted()) {
        job.cancel();
      }
    }
  }

  /** Calls by name, because the method's return type differs between Scala 2.12 and 2.13. */
  private ShuffleDependency<?, ?, ?> dependency() {
    try {
      var all = (scala.collection.Iterable<?>) RDD.class.getMethod("dependencies").invoke(shuffle);
      return (ShuffleDependency<?, ?, ?>) all.head();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot find the shuffle behind an RDD", e);
    }
  }

  /** Returns what each partition gets. It prefers no executor, whichever wrote most of it. */
  JavaRDD<Tuple2<Integer, Chunk>> received() {
    int used = destinations;
    Function1<Object, Object> isUsed =
        (Function1<Object, Object> & Serializable) partition -> (Integer) partition < used;
    return PartitionPruningRDD.create(shuffle, isUsed).toJavaRDD();
  }

  /** Deletes the files and cuts the lineage here, so that it never spans more than two stages. */
  void delete() {
    shuffle.cleanShuffleDependencies(true);
    shuffle.clearDependencies();
    shuffle.prev_$eq(context.parallelize(List.of(0), 1).mapToPair(ChunkShuffle::spent).rdd());
  }

  private static Tuple2<Integer, Chunk> spent(int partition) {
    throw new LostStateException("a shuffle is needed again after it was deleted");
  }
}
