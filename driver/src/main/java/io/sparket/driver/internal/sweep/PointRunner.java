package io.sparket.driver.internal.sweep;

import io.sparket.driver.RunOptions;
import io.sparket.driver.internal.batch.Batches;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.placement.Placement;
import io.sparket.driver.internal.placement.Simulators;
import io.sparket.driver.internal.report.Rows;
import io.sparket.driver.internal.run.PreparedJob;
import io.sparket.driver.internal.spark.Causes;
import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.method.Refuse;
import io.sparket.library.internal.method.Seeds;
import io.sparket.library.job.Report;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs points one after another and records each, in a batch or on the driver. A task that runs
 * twice records the same results twice, which does no harm.
 *
 * @param options those of the whole sweep
 * @param folder where the journals go
 */
record PointRunner(
    Points points, RunOptions options, FileLayer files, long seed, Location folder, int round)
    implements Batches.Batch<PointRunner.Outcome> {
  static final int MOST_WARNINGS = 10;

  /** The points that were too large, and the first few different warnings. */
  record Outcome(List<Integer> putOff, Set<String> warnings) implements Serializable {}

  /** Runs the points that fit a worker. */
  @Override
  public Outcome run(int[] numbers, Batches.Worker worker) throws IOException {
    return run(
        numbers, job -> runIfSmall(job, worker), worker::requireRunning, worker::finishedOne);
  }

  private static Optional<Report> runIfSmall(PreparedJob job, Batches.Worker worker) {
    try {
      Optional<Placement.InSector> sector = Placement.InSector.of(job);
      if (sector.isPresent()) {
        return sector
            .filter(small -> small.bytes() <= worker.stateBytes())
            .map(small -> job.run(Simulators.inSector(small.space(), 1), 0));
      }
      return job.needsSpark() || !job.fitsIn(worker.stateBytes())
          ? Optional.empty()
          : Optional.of(job.run(worker::simulator, 0));
    } catch (OutOfMemoryError crowded) {
      // The fault may be a neighbour's, so the point gets a turn alone.
      return Optional.empty();
    }
  }

  /**
   * Runs points by a method, which returns nothing to put one off.
   *
   * @param requireRunning throws if the sweep has been stopped, which no point is to blame for
   */
  Outcome run(
      int[] numbers,
      Function<PreparedJob, Optional<Report>> method,
      Runnable requireRunning,
      Runnable recorded)
      throws IOException {
    Refuse.when(
        folder.status().isEmpty(),
        "output",
        "`output`: an executor cannot see "
            + folder
            + "; name a folder that all machines share, such as hdfs:///sweeps/first");
    Outcome outcome = new Outcome(new ArrayList<>(), new LinkedHashSet<>());
    Consumer<String> warnings =
        message -> {
          if (outcome.warnings().size() < MOST_WARNINGS) {
            outcome.warnings().add(points.spell(message));
          }
        };
    try (JournalWriter journal = new JournalWriter(folder, round)) {
      for (int number : numbers) {
        requireRunning.run();
        Optional<PointResult> result = solve(number, method, warnings);
        if (result.isEmpty()) {
          outcome.putOff().add(number);
          continue;
        }
        result.get().failure().ifPresent(reason -> requireRunning.run());
        journal.add(result.get());
        recorded.run();
      }
    }
    return outcome;
  }

  private Optional<PointResult> solve(
      int number, Function<PreparedJob, Optional<Report>> method, Consumer<String> warnings) {
    try {
      RunOptions common =
          options
              .withSeed(Seeds.of(seed, number))
              .withWarnings(warnings)
              .withProgress((unit, done, total) -> {});
      Points.PointJob point = points.at(number, common, warnings);
      RunOptions own = point.options();
      own = own.saveState().map(uri -> numbered(uri, number)).map(own::withSaveState).orElse(own);
      own = own.checkpoint().map(uri -> numbered(uri, number)).map(own::withCheckpoint).orElse(own);
      return method
          .apply(PreparedJob.of(point.job(), own, files, points::source))
          .map(report -> new PointResult(number, Rows.of(report).toList(), Optional.empty()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      // Spark wraps what the tasks of a distributed point throw.
      String reason =
          Causes.find(failure, RefusalException.class)
              .map(refusal -> points.spell(String.valueOf(refusal.getMessage())))
              .orElse(failure.toString().lines().findFirst().orElse(""));
      return Optional.of(PointResult.failed(number, reason));
    }
  }

  private static String numbered(String uri, int number) {
    return uri.replaceFirst("(\\.npy|\\.parquet)?/*$", "-" + number + "$1");
  }
}
