package io.sparket.driver.internal.placement;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.kernels.internal.state.Shards;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What Spark in this process would offer, found without starting it or loading it. */
public final class EmbeddedCluster {
  private EmbeddedCluster() {}

  /** Surveys this machine, for Spark with these settings on this many cores. */
  public static Cluster survey(Precision precision, int cores, Map<String, String> settings) {
    int coresPerTask = (int) Math.max(1, Math.ceil(number(settings, "spark.task.cpus", 1)));
    return new Cluster(
        Shards.preferredFormat(precision),
        1,
        Math.max(1, cores / coresPerTask),
        coresPerTask,
        (long) HeapRoom.availableBytes() - Cluster.SPARK_RESERVE,
        memoryFraction(settings),
        freeDisk(settings),
        Long.MAX_VALUE);
  }

  /** Returns the share of a heap that Spark would use for its cache. */
  public static double memoryFraction(Map<String, String> settings) {
    return number(settings, "spark.memory.fraction", Cluster.USUAL_MEMORY_FRACTION);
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
