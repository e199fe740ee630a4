package io.sparket.driver.internal.placement;

import io.sparket.driver.internal.console.Flags;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a cluster to plan for. Spark's own settings stand in for them. */
public final class ExecutorFlags {
  static final int MOST_CORES = 1024;

  /** A larger heap could hold a partition with more amplitudes than a shard can index. */
  static final long MOST_MEMORY = 8L << 40;

  @Option(
      names = "--executors",
      paramLabel = "N",
      description = "How many executors (default: enough to hold the state in memory).")
  @Nullable Integer count;

  @Option(
      names = "--executor-cores",
      paramLabel = "C",
      description = "The cores of each (default 16).")
  @Nullable Integer cores;

  @Option(
      names = "--executor-memory",
      paramLabel = "SIZE",
      description = "The heap of each (default 64g, or what it takes).")
  @Nullable String memory;

  boolean isEmpty() {
    return count == null && cores == null && memory == null;
  }

  Optional<Integer> count(EngineFlags spark, int coresEach) {
    return Optional.ofNullable(count)
        .or(() -> spark.wholeSetting("spark.executor.instances"))
        .or(() -> spark.wholeSetting("spark.cores.max").map(all -> all / coresEach))
        .map(asked -> inRange("--executors", asked, Budget.MAX_PARTITIONS));
  }

  Optional<Integer> cores(EngineFlags spark) {
    return Optional.ofNullable(cores)
        .or(() -> spark.wholeSetting("spark.executor.cores"))
        .map(asked -> inRange("--executor-cores", asked, MOST_CORES));
  }

  Optional<Long> memoryBytes(EngineFlags spark) {
    return Optional.ofNullable(memory)
        .or(() -> spark.setting("spark.executor.memory"))
        .map(ExecutorFlags::heapBytes);
  }

  private static long heapBytes(String size) {
    long bytes = EngineFlags.bytes("--executor-memory", size);
    Flags.requireRange(
        "--executor-memory, in MiB,",
        bytes >> 20,
        Placement.LEAST_SPARK_HEAP >> 20,
        MOST_MEMORY >> 20);
    return bytes;
  }

  private static int inRange(String flag, int value, int most) {
    Flags.requireRange(flag, value, 1, most);
    return value;
  }
}
