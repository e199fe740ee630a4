package io.sparket.driver.internal.spark;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.engine.Capacity;
import io.sparket.kernels.internal.state.Shards;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/** The {@link Budget} of Spark in this process, found without starting it or loading it. */
public final class EmbeddedBudget {
  /** The most partitions that a state can have. */
  public static final int MAX_PARTITIONS = SparkBackend.MAX_PARTITIONS;

  private static final long SPARK_RESERVE = 300L << 20;

  private final Cluster cluster;

  /** Surveys this machine, for Spark with these settings and this many tasks at once. */
  public EmbeddedBudget(Precision precision, int slots, Map<String, String> settings) {
    cluster =
        new Cluster(
            Shards.preferredFormat(precision),
            1,
            slots,
            1,
            (long) Capacity.availableBytes() - SPARK_RESERVE,
            number(settings, "spark.memory.fraction", 0.6),
            (int) number(settings, "spark.shuffle.sort.bypassMergeThreshold", 200),
            freeDisk(settings),
            Long.MAX_VALUE);
  }

  /** Returns the free space in Spark's local folders. */
  public long diskBytes() {
    return cluster.diskBytes();
  }

  /** Returns the fewest partitions, from the usual count up, in which 2^bits amplitudes fit. */
  public OptionalInt partitionsFor(int bits) {
    for (int count = cluster.defaultPartitions(); count <= MAX_PARTITIONS; count *= 2) {
      if (new Budget(cluster, count).fits(bits, 0)) {
        return OptionalInt.of(count);
      }
    }
    return OptionalInt.empty();
  }

  /** Refuses 2^bits amplitudes if they do not fit in this many partitions. */
  public void require(int bits, int partitions) {
    new Budget(cluster, partitions).require(bits, 0);
  }

  private static String setting(Map<String, String> settings, String key, String otherwise) {
    return settings.getOrDefault(key, System.getProperty(key, otherwise));
  }

  /** Spark itself reports a malformed value, once it starts. */
  private static double number(Map<String, String> settings, String key, double otherwise) {
    String value = setting(settings, key, "");
    return value.matches("[0-9]*\\.?[0-9]+") ? Double.parseDouble(value) : otherwise;
  }

  private static long freeDisk(Map<String, String> settings) {
    String folders =
        Objects.requireNonNullElse(
            System.getenv("SPARK_LOCAL_DIRS"),
            setting(settings, "spark.local.dir", System.getProperty("java.io.tmpdir")));
    Map<FileStore, Long> free = new HashMap<>();
    for (String name : folders.split(",", -1)) {
      File folder = new File(name).getAbsoluteFile();
      // Spark creates the folders that are missing.
      while (!folder.exists() && folder.getParentFile() != null) {
        folder = folder.getParentFile();
      }
      try {
        free.put(Files.getFileStore(folder.toPath()), folder.getUsableSpace());
      } catch (IOException e) {
        throw new UncheckedIOException("cannot find the free space in " + folder, e);
      }
    }
    return free.values().stream().mapToLong(Long::longValue).sum();
  }
}
