package io.sparket.driver.internal.spark;

import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.Capacity;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/** What fits on Spark in this process, found without starting it or loading it. */
public final class EmbeddedBudget {
  /** The most partitions that a state can have. */
  public static final int MAX_PARTITIONS = 1 << 20;

  private final Precision precision;
  private final int slots;
  private final long diskBytes;

  /** Surveys this machine, for Spark with these settings and this many tasks at once. */
  public EmbeddedBudget(Precision precision, int slots, Map<String, String> settings) {
    this.precision = precision;
    this.slots = slots;
    this.diskBytes = freeDisk(settings);
  }

  /** Returns the free space in Spark's local folders. */
  public long diskBytes() {
    return diskBytes;
  }

  /** Returns the fewest partitions, from the usual count up, in which 2^bits amplitudes fit. */
  public OptionalInt partitionsFor(int bits) {
    double bytes = Capacity.stateBytes(bits, precision);
    for (int count = Integer.highestOneBit(8 * slots - 1); count <= MAX_PARTITIONS; count *= 2) {
      if (2 * bytes <= diskBytes && Capacity.fits(2 * bytes * slots / count)) {
        return OptionalInt.of(count);
      }
    }
    return OptionalInt.empty();
  }

  /** Refuses 2^bits amplitudes if they do not fit in this many partitions. */
  public void require(int bits, int partitions) {
    double bytes = Capacity.stateBytes(bits, precision);
    if (2 * bytes > diskBytes || !Capacity.fits(bytes / partitions)) {
      String needed = bits + " qubits take " + Capacity.format(bytes);
      throw new RefusalException(needed + ". Ways out: more partitions, memory or disk.");
    }
  }

  private static String setting(Map<String, String> settings, String key, String otherwise) {
    return settings.getOrDefault(key, System.getProperty(key, otherwise));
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
