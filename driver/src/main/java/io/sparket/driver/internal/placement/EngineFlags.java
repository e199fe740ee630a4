package io.sparket.driver.internal.placement;

import io.sparket.driver.internal.console.Flags;
import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a job runs, and on how much of the machine. */
public final class EngineFlags {
  private static final String MASTER_PROPERTY = "spark.master";

  @Option(
      names = "--precision",
      paramLabel = "double|single",
      description = "Single halves the memory (default double).")
  Precision precision = Precision.DOUBLE;

  @Option(names = "--master", paramLabel = "URL", description = "Run on this Spark cluster.")
  @Nullable String master;

  @Option(
      names = "--partitions",
      paramLabel = "P",
      description = "Run on Spark in P partitions, a power of two.")
  @Nullable Integer partitions;

  @Option(
      names = "--conf",
      paramLabel = "K=V",
      description = "Run on Spark with this setting. Repeatable.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--threads", paramLabel = "N", description = "Use at most N cores here.")
  @Nullable Integer threads;

  @Option(names = "--memory", paramLabel = "SIZE", description = "Cap the heap, such as 4g.")
  @Nullable String memory;

  private boolean sparkRequired;

  /** Returns the precision of the amplitudes. */
  public Precision precision() {
    return precision;
  }

  /** Returns the settings of {@code --conf}. */
  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** Adds settings as if {@code --conf} had given them. */
  public void addSettings(Map<String, String> more) {
    settings.putAll(more);
  }

  /** Returns the files as a Spark session with these settings would see them. */
  public FileLayer files() {
    return new FileLayer(settings);
  }

  /** Checks the flags. */
  public void check(Terminal terminal) {
    if (partitions != null && (partitions < 1 || Integer.bitCount(partitions) != 1)) {
      throw new RefusalException(
          "--partitions must be a power of two, such as 2, 8 or 64, but is " + partitions);
    }
    Flags.requireRange("--partitions", partitions, 1, Budget.MAX_PARTITIONS);
    Flags.requirePositive("--threads", threads);
    // The launcher applies --memory, and the JVM rounds it up a little.
    if (memory != null && Runtime.getRuntime().maxMemory() > 1.1 * bytes("--memory", memory)) {
      terminal.warn("--memory did not cap this heap; under spark-submit use --driver-memory");
    }
  }

  /** Accepts exactly the sizes that bin/sparket applies. */
  static long bytes(String flag, String size) {
    String lower = size.toLowerCase(Locale.ROOT);
    if (lower.matches("[1-9][0-9]{0,5}[mgt]b?")) {
      String bare = lower.replace("b", "");
      int unit = bare.length() - 1;
      long mebibytes = Long.parseLong(bare, 0, unit, 10) << (10 * "mgt".indexOf(bare.charAt(unit)));
      if (mebibytes >= 64) {
        return mebibytes << 20;
      }
    }
    throw new RefusalException(
        flag
            + " must be a whole number with m, g or t, from 64m up, such as 512m or 4g, but is '"
            + size
            + "'");
  }

  /** Returns a Spark setting that a flag or spark-submit gives. */
  Optional<String> setting(String key) {
    return Optional.ofNullable(settings.getOrDefault(key, System.getProperty(key)));
  }

  /** Returns a Spark setting that must be a whole number. */
  Optional<Integer> wholeSetting(String key) {
    Optional<String> value = setting(key).map(String::strip);
    if (value.isPresent() && !value.get().matches("[0-9]{1,9}")) {
      throw new RefusalException(key + " must be a whole number, but is '" + value.get() + "'");
    }
    return value.map(Integer::valueOf);
  }

  /** Returns the master that a flag or spark-submit names. */
  Optional<String> master() {
    return Optional.ofNullable(master).or(() -> setting(MASTER_PROPERTY));
  }

  /** Has the job run on Spark although no flag here asks for that. */
  public void requireSpark() {
    sparkRequired = true;
  }

  boolean asksForSpark() {
    return sparkRequired || master().isPresent() || partitions != null || !settings.isEmpty();
  }

  /** Tells whether this process's heap would hold the amplitudes. */
  public boolean runsHere() {
    return master().map(url -> url.equals("local") || url.startsWith("local[")).orElse(true);
  }

  /** Returns how many cores Spark would use in this process. */
  int cores() {
    String count = master().orElse("local[*]").replaceAll("^local\\[?|\\s*[,\\]].*", "");
    if (count.matches("[1-9][0-9]{0,3}")) {
      return Integer.parseInt(count);
    }
    return count.isEmpty() ? 1 : threads().orElse(Runtime.getRuntime().availableProcessors());
  }

  public OptionalInt partitions() {
    return partitions == null ? OptionalInt.empty() : OptionalInt.of(partitions);
  }

  OptionalInt threads() {
    return threads == null
        ? OptionalInt.empty()
        : OptionalInt.of(Math.min(threads, Runtime.getRuntime().availableProcessors()));
  }
}
