package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.spark.shuffle.ShardFactory;
import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.ShardRanges;
import io.sparket.kernels.internal.state.Shards;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** A state that is stored nowhere, because each task can cheaply compute its part from scratch. */
final class InitialSource implements StageSource {
  private final JavaRDD<Shard> shards;
  private final Runnable release;

  private InitialSource(JavaRDD<Shard> shards, Runnable release) {
    this.shards = shards;
    this.release = release;
  }

  /** Returns the single amplitude that every state starts as. */
  static InitialSource origin(JavaSparkContext context, ShardFactory factory) {
    return new InitialSource(numbers(context, 1).map(partition -> factory.initial()), () -> {});
  }

  /** Returns the state after the first exchange: each task redoes the prefix and keeps a slice. */
  static InitialSource spread(
      JavaSparkContext context, ShardFactory factory, Stage prefix, Exchange exchange) {
    return new InitialSource(
        numbers(context, exchange.destinations())
            .map(
                partition -> factory.slice(prefix.applyTo(factory.initial()), exchange, partition)),
        prefix::discard);
  }

  /** Returns a state that each task reads its range of. */
  static InitialSource filled(
      JavaSparkContext context,
      ShardFactory factory,
      ShardRanges ranges,
      AmplitudeSource amplitudes) {
    return new InitialSource(
        numbers(context, ranges.shards())
            .map(
                number -> {
                  long base = ranges.base(number);
                  Shard shard =
                      Shards.zeros(factory.format(), ranges.localBits(), base, factory.threads());
                  amplitudes.fill(shard, ranges.first(shard));
                  return shard;
                }),
        () -> {});
  }

  /** Returns a state behind shuffles that go once it is read, and that Spark can write again. */
  static InitialSource shuffled(JavaRDD<Shard> shards) {
    return new InitialSource(shards, () -> shards.rdd().cleanShuffleDependencies(true));
  }

  private static JavaRDD<Integer> numbers(JavaSparkContext context, int count) {
    return context.parallelize(IntStream.range(0, count).boxed().toList(), count);
  }

  @Override
  public JavaRDD<Shard> after(Stage stage) {
    return shards.map(stage::applyTo);
  }

  @Override
  public void release() {
    release.run();
  }
}
