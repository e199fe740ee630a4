package io.sparket.driver.internal.settings;

import static io.sparket.driver.internal.settings.Setting.choice;
import static io.sparket.driver.internal.settings.Setting.lookedUp;
import static io.sparket.driver.internal.settings.Setting.small;
import static io.sparket.driver.internal.settings.Setting.text;
import static io.sparket.driver.internal.settings.Setting.whole;

import io.sparket.driver.ClusterShape;
import io.sparket.driver.RunOptions;
import io.sparket.driver.internal.placement.RunSite;
import io.sparket.kernels.Precision;
import io.sparket.library.internal.method.Refuse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The settings that say where a job runs and where its states go. */
public final class RunSettings {
  /** The seed. */
  public static final Section<RunOptions> SEED =
      new Section<>(
          "Randomness",
          List.of(whole("seed", "S", "Seed (default: drawn and reported).", RunOptions::withSeed)));

  /** Where to run, and on how much of the machine. */
  public static final Section<RunOptions> PLACE =
      new Section<>(
          "Where to run",
          List.of(
              choice(
                  "precision",
                  List.of("double", "single"),
                  "Single halves the memory (default double).",
                  (options, name) ->
                      options.withPrecision(Precision.valueOf(name.toUpperCase(Locale.ROOT)))),
              lookedUp("master", Key.TEXT, "URL", "Run on this Spark cluster."),
              small(
                  "partitions",
                  "P",
                  "Run on Spark in P partitions, a power of two.",
                  RunOptions::withPartitions),
              lookedUp("conf", Key.TEXTS, "K=V", "Run on Spark with this setting. Repeatable."),
              small("threads", "N", "Use at most N cores here.", RunOptions::withThreads),
              lookedUp("memory", Key.TEXT, "SIZE", "Cap the heap, such as 4g.")));

  /** The executors that a plan is for. */
  public static final Section<ClusterShape> CLUSTER =
      new Section<>(
          "The cluster",
          List.of(
              small(
                  "executors",
                  "N",
                  "How many executors (default: enough to hold the state in memory).",
                  ClusterShape::withExecutors),
              small(
                  "executor-cores",
                  "C",
                  "The cores of each (default 16).",
                  ClusterShape::withExecutorCores),
              text(
                  "executor-memory",
                  "SIZE",
                  "The heap of each (default 64g, or what it takes).",
                  (shape, size) ->
                      shape.withExecutorMemory(RunSite.bytes("executor-memory", size)))));

  static final Section<RunOptions> STATES =
      new Section<>(
          "Saved states and checkpoints",
          List.of(
              text(
                  "load-state",
                  "URI",
                  "Start from this saved folder, .npy or .parquet.",
                  RunOptions::withLoadState),
              text(
                  "save-state",
                  "URI",
                  "Save the final state: a folder, .npy or .parquet.",
                  RunOptions::withSaveState),
              text(
                  "checkpoint",
                  "URI",
                  "Keep checkpoints in this folder; a rerun resumes.",
                  RunOptions::withCheckpoint),
              text(
                  "checkpoint-every",
                  "TIME",
                  "Such as 30s, 10m or 2h (default 10m).",
                  (options, time) -> options.withCheckpointEvery(duration(time)))));

  private RunSettings() {}

  /** Returns some options with the settings applied. */
  public static RunOptions options(Settings settings, RunOptions start) {
    return STATES.apply(PLACE.apply(SEED.apply(start, settings), settings), settings);
  }

  /** Returns the place that the command line's settings, and then spark-submit's, describe. */
  public static RunSite site(Settings settings, RunOptions start) {
    return RunSite.described(
            settings.get("master").map(SettingValue::text),
            settings.get("conf").map(value -> value.pairs("spark.task.cpus=2")).orElse(Map.of()))
        .with(options(settings, start));
  }

  private static Duration duration(String text) {
    Matcher time = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?)(ms|s|m|h)").matcher(text);
    Refuse.when(
        !time.matches(),
        "checkpoint-every",
        "`checkpoint-every` must be a number with ms, s, m or h, such as 30s or 10m, but is '"
            + text
            + "'");
    double seconds =
        switch (time.group(2)) {
          case "ms" -> 1e-3;
          case "s" -> 1;
          case "m" -> 60;
          default -> 3600;
        };
    return Duration.ofNanos(Math.round(Double.parseDouble(time.group(1)) * seconds * 1e9));
  }
}
