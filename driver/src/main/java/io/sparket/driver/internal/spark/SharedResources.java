package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.placement.Budget;
import io.sparket.driver.internal.spark.shuffle.ShardFactory;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shards;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a simulator shares with its forks: the cluster, the room on it, and the tallies. */
final class SharedResources {
  private static final Logger LOG = LoggerFactory.getLogger(SharedResources.class);

  private final JavaSparkContext context;
  private final ShardFactory factory;
  private final Budget budget;
  private final ExecutorRegistry registry;
  private final SortedSet<String> kernels = new TreeSet<>();
  private long exchanges;
  private double reservedBytes;

  SharedResources(JavaSparkContext context, ShardFactory factory, Budget budget) {
    this.context = context;
    this.factory = factory;
    this.budget = budget;
    registry = new ExecutorRegistry(context);
  }

  JavaSparkContext context() {
    return context;
  }

  ShardFactory factory() {
    return factory;
  }

  Budget budget() {
    return budget;
  }

  /** Gives back a source's memory and disk on every executor. */
  void release(Scratch spent) {
    // A stopped context has deleted everything already.
    if (context.sc().isStopped()) {
      return;
    }
    registry.hold();
    try {
      spent.release();
    } catch (SparkException | TimeoutException silence) {
      // If that executor held part of the state, the next job finds out and recovers.
      LOG.warn("An executor did not confirm that it has deleted a spent state", silence);
    }
  }

  /** Returns the kernels that have answered queries so far. */
  SortedSet<String> kernels() {
    return kernels;
  }

  /** Names the executors' kernels, and asks them if none has answered a query. */
  String kernel() {
    if (kernels.isEmpty()) {
      Format format = factory.format();
      kernels.addAll(ClusterProbe.onEverySlot(context, () -> Shards.kernel(format)));
    }
    return String.join("+", kernels);
  }

  long exchanges() {
    return exchanges;
  }

  void countExchange() {
    exchanges++;
  }

  /** Returns the size of all open states. */
  double reservedBytes() {
    return reservedBytes;
  }

  void addReserved(double bytes) {
    reservedBytes += bytes;
  }
}
