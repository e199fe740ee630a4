package io.sparket.driver.internal.spark;

import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.internal.method.Refuse;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.job.SettingException;
import java.net.URL;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.SparkException;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** Finds or starts a Spark session: embedded, or the one that spark-submit describes. */
public final class Sessions {
  private static final String MASTER = "spark.master";
  private static final String EXECUTOR_FLAGS = "spark.executor.extraJavaOptions";
  private static final String LOOPBACK = "127.0.0.1";

  /** Amplitudes do not compress, and their records carry their own checksums. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "spark.app.name", "sparket",
          "spark.shuffle.compress", "false",
          "spark.shuffle.spill.compress", "false",
          "spark.rdd.compress", "false",
          "spark.shuffle.checksum.enabled", "false",
          "spark.shuffle.reduceLocality.enabled", "false",
          "spark.ui.showConsoleProgress", "false");

  /** A JVM has one Spark context, so jobs that overlap share the one that Sparket started. */
  private static @Nullable SparkSession started;

  private static int users;

  /** The use of a session. The last user of one that Sparket started stops it. */
  public record Lease(SparkSession session, boolean counted) implements AutoCloseable {
    @Override
    public void close() {
      if (counted) {
        release();
      }
    }
  }

  private Sessions() {}

  /** Uses a caller's session. */
  public static Lease borrow(SparkSession session) {
    return new Lease(session, false);
  }

  /**
   * Uses this process's session as it is, or else starts one as {@link #open} does.
   *
   * @param followsSubmit whether spark-submit's master holds where none is named
   */
  public static synchronized Lease lease(
      Optional<String> master,
      boolean followsSubmit,
      OptionalInt threads,
      Map<String, String> settings,
      Consumer<String> warnings) {
    Option<SparkContext> active = SparkContext$.MODULE$.getActive();
    if (active.isEmpty() || active.get().isStopped()) {
      started =
          open(followsSubmit ? master : Optional.of(master.orElse("local[*]")), threads, settings);
      users++;
      return new Lease(started, true);
    }
    SparkContext context = active.get();
    Refuse.when(
        !master.orElse(context.master()).equals(context.master()),
        "master",
        "this process has a Spark session on "
            + context.master()
            + " already; drop `master`, or stop that session");
    settings.forEach(
        (key, value) -> {
          if (!key.startsWith("spark.hadoop.") && !value.equals(context.getConf().get(key, ""))) {
            warnings.accept(
                key + " is not applied, since this process has a Spark session already");
          }
        });
    if (started == null || !started.sparkContext().equals(context)) {
      return borrow(SparkSession.builder().getOrCreate());
    }
    users++;
    return new Lease(started, true);
  }

  private static synchronized void release() {
    if (--users == 0 && started != null) {
      started.stop();
      started = null;
    }
  }

  /**
   * Starts a session, which the caller closes. The arguments outrank spark-submit's settings, and
   * those outrank Sparket's defaults.
   *
   * @param master the cluster; with none here or from spark-submit, Spark runs in this process
   * @param threads the most cores that Spark may use in this process; it runs a task on each
   * @param settings Spark properties
   * @throws RefusalException if Spark rejects the master or a setting
   */
  public static SparkSession open(
      Optional<String> master, OptionalInt threads, Map<String, String> settings) {
    SparkConf conf = configure(new SparkConf(), master, threads, settings);
    try {
      return start(conf);
    } catch (SparkException | IllegalArgumentException e) {
      throw new SettingException(
          "master", "Spark cannot start: " + e.getMessage() + "\nCheck `master` and `conf`.", e);
    }
  }

  /** Declares the checked exception that Scala throws unannounced. */
  private static SparkSession start(SparkConf conf) throws SparkException {
    return SparkSession.builder().config(conf).getOrCreate();
  }

  static SparkConf configure(
      SparkConf conf, Optional<String> master, OptionalInt threads, Map<String, String> settings) {
    settings.forEach(conf::set);
    master.ifPresent(conf::setMaster);
    conf.setIfMissing(MASTER, "local[*]");
    if (threads.isPresent() && conf.get(MASTER).equals("local[*]")) {
      conf.setMaster("local[" + threads.getAsInt() + "]");
    }
    DEFAULTS.forEach(conf::setIfMissing);
    if (!conf.get(MASTER).matches("local(\\[.*)?")) {
      // Executors start after this, so they can still be given flags.
      String inherited = conf.get("spark.executor.defaultJavaOptions", "");
      conf.set(EXECUTOR_FLAGS, JvmFlags.before(conf.get(EXECUTOR_FLAGS, ""), inherited));
    }
    if (!conf.contains("spark.submit.deployMode")) {
      embed(conf);
    }
    return conf;
  }

  private static void embed(SparkConf conf) {
    conf.setIfMissing("spark.ui.enabled", "false");
    if (!conf.getBoolean("spark.ui.enabled", false)) {
      // Spark would remember a thousand of each for a UI that is not there.
      conf.setIfMissing("spark.ui.retainedJobs", "50");
      conf.setIfMissing("spark.ui.retainedStages", "50");
    }
    if (!conf.get(MASTER).startsWith("local")) {
      conf.set("spark.jars", withOwnJars(conf.get("spark.jars", "")));
    } else if (!conf.contains("spark.driver.host")) {
      conf.set("spark.driver.host", LOOPBACK).setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
  }

  /** Adds to the user's jars what spark-submit would have sent to the executors. */
  private static String withOwnJars(String users) {
    Stream<String> own =
        Stream.of(Sessions.class, SourceText.class, Simulator.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .map(URL::toString)
            .filter(location -> location.endsWith(".jar"));
    return Stream.concat(Stream.of(users).filter(jars -> !jars.isEmpty()), own)
        .distinct()
        .collect(Collectors.joining(","));
  }
}
