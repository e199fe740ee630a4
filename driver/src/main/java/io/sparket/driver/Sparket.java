package io.sparket.driver;

import io.sparket.driver.internal.placement.Planner;
import io.sparket.driver.internal.placement.RunSite;
import io.sparket.driver.internal.run.JobRunner;
import io.sparket.driver.internal.settings.JobReader;
import io.sparket.driver.internal.settings.JsonRequest;
import io.sparket.driver.internal.settings.RunSettings;
import io.sparket.driver.internal.spark.table.ParquetTables;
import io.sparket.driver.internal.spark.table.ResultTables;
import io.sparket.driver.internal.sweep.SweepPoints;
import io.sparket.driver.internal.sweep.SweepRun;
import io.sparket.kernels.RefusalException;
import io.sparket.library.job.Job;
import io.sparket.library.job.Report;
import io.sparket.library.job.SettingException;
import io.sparket.library.job.Sweep;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Runs, plans and sweeps jobs, in this process or on a Spark session. It holds no resource, and can
 * serve several threads at once. It never stops a session that it did not start.
 *
 * <p>A job or an option that cannot be served gives a {@link RefusalException}, which is a {@link
 * SettingException} if one setting is at fault. A file that cannot be written gives an {@link
 * UncheckedIOException}.
 */
public final class Sparket {
  private final RunSite site;

  private Sparket(RunSite site) {
    this.site = site;
  }

  /**
   * Runs jobs in this process. A job that asks for partitions, or whose state exceeds the heap,
   * gets embedded Spark for as long as it runs, unless this process has a Spark session already.
   */
  public static Sparket local() {
    return new Sparket(RunSite.local());
  }

  /** Runs jobs on the executors of a session, with its Hadoop settings. */
  public static Sparket on(SparkSession session) {
    return new Sparket(RunSite.on(session));
  }

  /** Runs a job with the default options. */
  public Report run(Job job) {
    return run(job, RunOptions.defaults());
  }

  /** Runs a job. */
  public Report run(Job job, RunOptions options) {
    return JobRunner.run(job, site.with(options));
  }

  /** Runs a job that is written as JSON, with the default options. */
  public String runJson(String settings) {
    return runJson(settings, RunOptions.defaults());
  }

  /**
   * Runs a job that is written as JSON, and returns {@link Report#toJson()}. The object has {@code
   * verb}, then {@code circuit} or {@code hamiltonian}, and the command line's flags without their
   * dashes, as in <code>{"verb": "ground", "hamiltonian": "ising:sites=8", "observe": ["Z0 Z1"]}
   * </code>. Its settings outrank the options.
   */
  public String runJson(String settings, RunOptions options) {
    JsonRequest request = JsonRequest.read(settings);
    RunSite chosen = site.with(RunSettings.options(request.settings(), options));
    Job job =
        new JobReader(
                request.verb(), request.settings(), chosen.files()::source, options.warnings())
            .job();
    return JobRunner.run(job, chosen).toJson();
  }

  /** Says what a job would take here or on the session's executors, and simulates nothing. */
  public Plan plan(Job job, RunOptions options) {
    return plan(job, options, ClusterShape.any());
  }

  /** Says what a job would take on a cluster that need not exist, and simulates nothing. */
  public Plan plan(Job job, RunOptions options, ClusterShape cluster) {
    return new Planner(job, site.with(options), List.of()).plan(cluster);
  }

  /**
   * Runs the points of a sweep that a folder lacks, and writes the table of all of them there.
   * Small points run side by side. A point that fails gets a row with the reason, and the others go
   * on.
   *
   * <p>Each point gets a seed of its own from that of the options. The places for its checkpoints
   * and its final state get its number.
   *
   * @param output a new or empty folder, or one that this sweep has begun; every executor must see
   *     it
   */
  public SweepReport sweep(Sweep sweep, String output, RunOptions options) {
    RunSite chosen = site.with(options);
    try {
      return new SweepRun(SweepPoints.of(sweep, chosen), output, chosen).run();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /**
   * Returns a report with a row for each number, in the columns {@code quantity}, {@code key},
   * {@code t}, {@code value}, {@code imaginary} and {@code standard_error} of a sweep's table.
   *
   * @throws IllegalStateException unless this came from {@link #on}
   */
  public Dataset<Row> toDataFrame(Report report) {
    return ResultTables.of(session(), report);
  }

  /**
   * Returns the table of a sweep, which is read from its folder.
   *
   * @throws IllegalStateException unless this came from {@link #on}
   */
  public Dataset<Row> toDataFrame(SweepReport report) {
    return ParquetTables.read(session(), report.table());
  }

  private SparkSession session() {
    return site.session()
        .orElseThrow(
            () -> new IllegalStateException("a DataFrame needs a session; use Sparket.on"));
  }
}
