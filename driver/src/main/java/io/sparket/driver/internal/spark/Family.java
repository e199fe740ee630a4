package io.sparket.driver.internal.spark;

import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.spark.api.java.JavaSparkContext;

/** What a simulator shares with its forks: the cluster, the room on it, and the tallies. */
final class Family {
  private final JavaSparkContext context;
  private final ShardFactory factory;
  private final Budget budget;
  private final RollCall rollCall;
  private final SortedSet<String> kernels = new TreeSet<>();
  private long exchanges;
  private double reservedBytes;

  Family(JavaSparkContext context, ShardFactory factory, Budget budget) {
    this.context = context;
    this.factory = factory;
    this.budget = budget;
    rollCall = new RollCall(context);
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
  void release(Source spent) {
    // A stopped context has deleted everything already.
    if (!context.sc().isStopped()) {
      rollCall.hold();
      spent.release();
    }
  }

  /** Returns the kernels that have answered queries so far. */
  SortedSet<String> kernels() {
    return kernels;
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
