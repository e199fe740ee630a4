package io.sparket.driver.internal.run;

import io.sparket.driver.internal.placement.Placement;
import io.sparket.driver.internal.placement.RunSite;
import io.sparket.driver.internal.placement.Simulators;
import io.sparket.library.job.Job;
import io.sparket.library.job.Report;
import java.util.function.Consumer;

/** Checks a job, places it, runs it and reports. */
public final class JobRunner {
  private JobRunner() {}

  /** Runs a job, and logs the choices that were made for it. */
  public static Report run(Job job, RunSite site) {
    return run(
        job, site, note -> System.getLogger("io.sparket").log(System.Logger.Level.INFO, note));
  }

  /** Runs a job, and tells {@code notes} of the choices that were made for it. */
  public static Report run(Job job, RunSite site, Consumer<String> notes) {
    PreparedJob prepared = PreparedJob.of(job, site.options(), site.files(), site.files()::source);
    long start = System.nanoTime();
    Placement placement = Placement.choose(prepared, site);
    long placing = System.nanoTime() - start;
    try (Simulators simulators = placement.start(site, notes)) {
      return prepared.run(simulators, placing);
    } catch (RuntimeException failure) {
      // A Spark job that is cancelled fails in its own words.
      new Monitor(site.options()).requireRunning();
      throw failure;
    }
  }
}
