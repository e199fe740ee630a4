package io.sparket.driver.internal.sweep;

import io.sparket.driver.RunOptions;
import io.sparket.driver.internal.Release;
import io.sparket.driver.internal.batch.Batches;
import io.sparket.driver.internal.placement.Budget;
import io.sparket.driver.internal.placement.Cluster;
import io.sparket.driver.internal.placement.Placement;
import io.sparket.driver.internal.placement.RunSite;
import io.sparket.driver.internal.placement.Simulators;
import io.sparket.driver.internal.placement.SparkConnection;
import io.sparket.driver.internal.run.Monitor;
import io.sparket.driver.internal.run.PreparedJob;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.library.job.Report;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One run of a sweep: the missing points run, the small side by side and the large in turn. */
public final class SweepRun {
  private final RunSite site;
  private final Points points;
  private final SweepFolder folder;
  private final Monitor monitor;
  private final Set<String> warned = new HashSet<>();
  private long startNanos = System.nanoTime();
  private @Nullable SparkConnection connection;
  private int done;

  /** Starts a folder or resumes it. A refusal leaves it as it was. */
  public SweepRun(SweepPoints sweep, String output, RunSite site) {
    this.site = site;
    this.points = sweep.points();
    this.monitor = new Monitor(site.options());
    OptionalLong seed =
        site.options().seed().isPresent() ? site.options().seed() : sweep.spec().seed();
    folder =
        SweepFolder.open(
            site.files().location(output),
            sweep.spec(),
            new SweepFolder.Origin(seed, Release.version(), sweep.digests(), sweep.readBy()));
  }

  /** Returns how many points earlier runs finished. */
  public int finished() {
    return folder.finished();
  }

  /** Runs the points that the folder lacks, and publishes the table. */
  public SweepSummary run() throws IOException {
    int[] pending = folder.pending();
    int large = 0;
    try {
      large = pending.length == 0 ? 0 : run(pending);
    } catch (IOException | RuntimeException failure) {
      monitor.requireRunning();
      throw failure;
    } finally {
      if (connection != null) {
        uncounted(connection::close);
      }
    }
    Table table = folder.publish();
    return new SweepSummary(folder, table, large, (double) (System.nanoTime() - startNanos) / 1e9);
  }

  /** Returns how many points ran in turn. */
  private int run(int[] pending) throws IOException {
    PointRunner runner =
        new PointRunner(
            points,
            site.options(),
            site.files(),
            folder.seed(),
            folder.journalFolder(),
            folder.round());
    IntConsumer progress = count -> monitor.reached("points", count, pending.length);
    int[] large = pending;
    if (site.options().partitions().isEmpty()) {
      Batches batches =
          site.asksForSpark() ? spark().batches() : Simulators.local(site).batches().orElseThrow();
      progress.accept(0);
      try {
        List<PointRunner.Outcome> outcomes = batches.run(pending, runner, progress);
        outcomes.forEach(this::warn);
        large =
            outcomes.stream()
                .flatMap(outcome -> outcome.putOff().stream())
                .mapToInt(Integer::intValue)
                .toArray();
      } catch (IOException e) {
        throw new IOException(
            e.getMessage() + "\nFinished points are kept; mend the cause, and run the sweep again.",
            e);
      }
    } else {
      spark();
    }
    done = pending.length - large.length;
    warn(
        runner.run(
            large,
            job -> Optional.of(runLarge(job)),
            this::requireRunning,
            () -> progress.accept(++done)));
    return large.length;
  }

  private Report runLarge(PreparedJob job) {
    RunOptions options = job.options();
    double room = HeapRoom.availableBytes() - (connection == null ? 0 : Cluster.SPARK_RESERVE);
    boolean here = site.runsHere() && options.partitions().isEmpty() && !job.needsSpark();
    Optional<Placement.InSector> sector = Placement.InSector.of(job);
    if (here && sector.isPresent() && sector.get().bytes() <= room) {
      return job.run(sector.get().start(site, note -> {}), 0);
    }
    if (here && job.fitsIn(room)) {
      return job.run(Simulators.local(site), 0);
    }
    Cluster cluster = spark().cluster(options.precision());
    if (sector.isPresent()) {
      return job.run(
          spark().simulators(sector.get().on(cluster, options.partitions()), () -> {}), 0);
    }
    Budget budget = job.size().on(cluster, options.partitions());
    return job.run(spark().simulators(budget, () -> {}), 0);
  }

  private SparkConnection spark() {
    if (connection == null) {
      uncounted(
          () -> {
            connection = new SparkConnection(site);
            connection.cluster(site.options().precision());
          });
    }
    return Objects.requireNonNull(connection);
  }

  /** The start and the end of Spark are no part of the simulation's time. */
  private void uncounted(Runnable action) {
    long before = System.nanoTime();
    action.run();
    startNanos += System.nanoTime() - before;
  }

  private void requireRunning() {
    monitor.requireRunning();
    if (connection != null && connection.isStopped()) {
      throw new CancellationException("Spark has stopped; run the sweep again to go on");
    }
  }

  private void warn(PointRunner.Outcome outcome) {
    for (String warning : outcome.warnings()) {
      if (warned.size() < PointRunner.MOST_WARNINGS && warned.add(warning)) {
        site.options().warnings().accept(warning);
      }
    }
  }
}
