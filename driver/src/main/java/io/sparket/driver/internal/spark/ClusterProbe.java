package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.placement.Cluster;
import io.sparket.driver.internal.spark.shuffle.SparkInternals;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shards;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function0;

/** Asks the executors what they are, since settings do not tell vector width or free disk. */
final class ClusterProbe {
  private static final Pattern LOCAL_CLUSTER = Pattern.compile("local-cluster\\[\\s*(\\d+).*");

  private static final long POLL_MILLIS = 50;
  private static final long QUIET_MILLIS = 2000;
  private static final long REPLACEMENT_MILLIS = 20_000;

  private record Report(String executor, String host, Format format, long heap, long disk)
      implements Serializable {}

  private ClusterProbe() {}

  static Cluster survey(JavaSparkContext context, Precision precision) {
    if (!context.isLocal()) {
      awaitExecutors(context);
    }
    List<Report> reports = onEverySlot(context, () -> report(precision));
    int answered = (int) reports.stream().map(Report::executor).distinct().count();
    Map<String, Long> diskByHost =
        reports.stream().collect(Collectors.toMap(Report::host, Report::disk, Math::min));
    SparkConf conf = context.getConf();
    return new Cluster(
        reports.stream().map(Report::format).reduce(Format::commonWith).orElseThrow(),
        Math.max(answered, registered(context)),
        slots(context),
        coresPerTask(conf),
        reports.stream().mapToLong(Report::heap).min().orElseThrow(),
        conf.getDouble("spark.memory.fraction", Cluster.USUAL_MEMORY_FRACTION),
        diskByHost.values().stream().mapToLong(Long::longValue).sum(),
        resultBytes(conf));
  }

  private static long resultBytes(SparkConf conf) {
    long allowed = conf.getSizeAsBytes("spark.driver.maxResultSize", "1g");
    long affordable = Runtime.getRuntime().maxMemory() / 16;
    return allowed == 0 ? affordable : Math.min(allowed / 2, affordable);
  }

  /** Runs as many tasks as there are slots, which Spark deals out over all idle executors. */
  static <T> List<T> onEverySlot(JavaSparkContext context, Function0<T> question) {
    int tasks = slots(context);
    return context
        .parallelize(Collections.nCopies(tasks, 0), tasks)
        .map(unused -> Serialized.of(question.call()).bytes())
        .setName("Sparket probe")
        .collect()
        .stream()
        .map(bytes -> new Serialized<T>(bytes).value())
        .toList();
  }

  private static Report report(Precision precision) throws IOException {
    Map<FileStore, Long> free = new HashMap<>();
    for (File folder : SparkInternals.scratchFolders()) {
      free.put(Files.getFileStore(folder.toPath()), folder.getUsableSpace());
    }
    return new Report(
        SparkEnv.get().executorId(),
        SparkInternals.host(),
        Shards.preferredFormat(precision),
        (long) HeapRoom.availableBytes() - Cluster.SPARK_RESERVE,
        free.values().stream().mapToLong(Long::longValue).sum());
  }

  /** Waits for the executors that were asked for, or else until no more have joined for a while. */
  private static void awaitExecutors(JavaSparkContext context) {
    // A job waits for the first executor however long it queues, and wakes dynamic allocation.
    context.parallelize(List.of(0), 1).count();
    SparkConf conf = context.getConf();
    long patience = conf.getTimeAsMs("spark.scheduler.maxRegisteredResourcesWaitingTime", "30s");
    int expected = expectedExecutors(conf);
    long now = System.currentTimeMillis();
    if (expected == 0 && now > context.startTime() + patience) {
      return;
    }
    long wait = expected == 0 ? QUIET_MILLIS : patience;
    long deadline = now + wait;
    int seen = registered(context);
    while ((expected == 0 || seen < expected) && System.currentTimeMillis() < deadline) {
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      }
      if (registered(context) > seen) {
        seen = registered(context);
        deadline = System.currentTimeMillis() + wait;
      }
    }
  }

  /** Gives the cluster a short while to get back to a number of executors. */
  static void awaitReplacements(JavaSparkContext context, int executors) {
    long deadline = System.currentTimeMillis() + REPLACEMENT_MILLIS;
    while (!context.isLocal()
        && registered(context) < executors
        && System.currentTimeMillis() < deadline) {
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      }
    }
  }

  /** Returns how many executors the settings ask for, or 0 if they do not say. */
  static int expectedExecutors(SparkConf conf) {
    String master = conf.get("spark.master");
    Matcher localCluster = LOCAL_CLUSTER.matcher(master);
    if (localCluster.matches()) {
      return Integer.parseInt(localCluster.group(1));
    }
    if (master.startsWith("spark://")) {
      int cores = conf.getInt("spark.executor.cores", 0);
      return cores == 0 ? 0 : conf.getInt("spark.cores.max", 0) / cores;
    }
    return conf.getInt("spark.executor.instances", 0);
  }

  /** Counts the executors; the status tracker lists the driver too. */
  private static int registered(JavaSparkContext context) {
    return context.sc().statusTracker().getExecutorInfos().length - 1;
  }

  private static int slots(JavaSparkContext context) {
    SparkConf conf = context.getConf();
    int cores = context.defaultParallelism();
    if (conf.contains("spark.default.parallelism")) {
      // That setting hides the scheduler's own count of cores.
      int each = conf.getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
      cores = each * Math.max(1, registered(context));
    }
    return Math.max(1, cores / coresPerTask(conf));
  }

  private static int coresPerTask(SparkConf conf) {
    return (int) Math.ceil(conf.getDouble("spark.task.cpus", 1));
  }
}
