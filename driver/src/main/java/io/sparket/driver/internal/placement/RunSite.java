package io.sparket.driver.internal.placement;

import io.sparket.driver.RunOptions;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.spark.Sessions;
import io.sparket.library.job.SettingException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Where a caller wants jobs to run, and with which options. */
public final class RunSite {
  private static final String MASTER = "spark.master";

  private final @Nullable SparkSession session;
  private final Optional<String> master;
  private final Map<String, String> settings;
  private final boolean followsSubmit;
  private final FileLayer files;
  private final RunOptions options;

  private RunSite(
      @Nullable SparkSession session,
      Optional<String> master,
      Map<String, String> settings,
      boolean followsSubmit,
      FileLayer files,
      RunOptions options) {
    this.session = session;
    this.master = master;
    this.settings = settings;
    this.followsSubmit = followsSubmit;
    this.files = files;
    this.options = options;
  }

  /** Returns this process, even if spark-submit started it for a cluster. */
  public static RunSite local() {
    return new RunSite(
        null, Optional.empty(), Map.of(), false, new FileLayer(Map.of()), RunOptions.defaults());
  }

  /** Returns a caller's session. */
  public static RunSite on(SparkSession session) {
    SparkContext context = session.sparkContext();
    Map<String, String> settings = new HashMap<>();
    Arrays.stream(context.getConf().getAll()).forEach(pair -> settings.put(pair._1(), pair._2()));
    return new RunSite(
        session,
        Optional.of(context.master()),
        settings,
        false,
        FileLayer.of(context.hadoopConfiguration()),
        RunOptions.defaults());
  }

  /** Returns the place that a master and Spark settings describe; spark-submit's fill the gaps. */
  public static RunSite described(Optional<String> master, Map<String, String> settings) {
    Optional<String> named =
        master.or(
            () -> Optional.ofNullable(settings.getOrDefault(MASTER, System.getProperty(MASTER))));
    return new RunSite(null, named, settings, true, new FileLayer(settings), RunOptions.defaults());
  }

  /** Returns the same place with other options. */
  public RunSite with(RunOptions changed) {
    return new RunSite(session, master, settings, followsSubmit, files, changed);
  }

  public RunOptions options() {
    return options;
  }

  public FileLayer files() {
    return files;
  }

  /** Returns the caller's session, if there is one. */
  public Optional<SparkSession> session() {
    return Optional.ofNullable(session);
  }

  /** Tells whether the user asked for Spark, which a small job could do without. */
  public boolean asksForSpark() {
    return master.isPresent() || options.partitions().isPresent() || !settings.isEmpty();
  }

  /** Tells whether this process's heap would hold the amplitudes. */
  public boolean runsHere() {
    return master.map(url -> url.equals("local") || url.startsWith("local[")).orElse(true);
  }

  /** Returns the cores that this process may use. */
  public int threads() {
    return Math.min(
        options.threads().orElse(Integer.MAX_VALUE), Runtime.getRuntime().availableProcessors());
  }

  /** Returns a session: the caller's, or else this process's, or else a new one. */
  Sessions.Lease leaseSession() {
    return session != null
        ? Sessions.borrow(session)
        : Sessions.lease(
            master,
            followsSubmit,
            options.threads().isPresent() ? OptionalInt.of(threads()) : OptionalInt.empty(),
            settings,
            options.warnings());
  }

  /** Returns the Spark settings that the user gave. */
  Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** Returns a Spark setting that the user or spark-submit gives. */
  Optional<String> setting(String key) {
    return Optional.ofNullable(
        settings.getOrDefault(key, followsSubmit ? System.getProperty(key) : null));
  }

  /** Returns a Spark setting that must be a whole number. */
  Optional<Integer> wholeSetting(String key) {
    Optional<String> value = setting(key).map(String::strip);
    if (value.isPresent() && !value.get().matches("[0-9]{1,9}")) {
      throw new SettingException(
          "conf", key + " must be a whole number, but is '" + value.get() + "'");
    }
    return value.map(Integer::valueOf);
  }

  Optional<String> master() {
    return master;
  }

  /** Returns what Spark in this process would offer. */
  Cluster embedded() {
    String count = master.orElse("local[*]").replaceAll("^local\\[?|\\s*[,\\]].*", "");
    int cores =
        count.matches("[1-9][0-9]{0,3}")
            ? Integer.parseInt(count)
            : count.isEmpty() ? 1 : threads();
    return EmbeddedCluster.survey(options.precision(), cores, settings);
  }

  /** Reads a size of memory. It accepts exactly those that bin/sparket applies. */
  public static long bytes(String setting, String size) {
    String lower = size.toLowerCase(Locale.ROOT);
    if (lower.matches("[1-9][0-9]{0,5}[mgt]b?")) {
      String bare = lower.replace("b", "");
      int unit = bare.length() - 1;
      long mebibytes = Long.parseLong(bare, 0, unit, 10) << (10 * "mgt".indexOf(bare.charAt(unit)));
      if (mebibytes >= 64) {
        return mebibytes << 20;
      }
    }
    throw new SettingException(
        setting,
        "`"
            + setting
            + "` must be a whole number with m, g or t, from 64m up, such as 512m or 4g, but is '"
            + size
            + "'");
  }
}
