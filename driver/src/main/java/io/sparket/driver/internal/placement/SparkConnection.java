package io.sparket.driver.internal.placement;

import io.sparket.driver.RunOptions;
import io.sparket.driver.internal.batch.Batches;
import io.sparket.driver.internal.spark.Deployment;
import io.sparket.driver.internal.spark.JobCanceller;
import io.sparket.driver.internal.spark.Sessions;
import io.sparket.driver.internal.spark.SparkBatches;
import io.sparket.kernels.Precision;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;

/** A Spark session whose executors are ready. Closing this stops it only if Sparket started it. */
public final class SparkConnection implements AutoCloseable {
  private final Sessions.Lease lease;
  private final JavaSparkContext context;
  private final Optional<JobCanceller> canceller;
  private final Map<Precision, Deployment> byPrecision = new EnumMap<>(Precision.class);
  private final RunOptions options;

  /** Finds or starts the session; the executors are surveyed when they are first needed. */
  public SparkConnection(RunSite site) {
    options = site.options();
    lease = site.leaseSession();
    context = JavaSparkContext.fromSparkContext(lease.session().sparkContext());
    canceller =
        options.cancellation().map(isCancelled -> new JobCanceller(context.sc(), isCancelled));
  }

  /** A deployment fixes the precision, whatever a simulator's options say. */
  private Deployment deployment(Precision precision) {
    boolean first = byPrecision.isEmpty();
    Deployment deployment =
        byPrecision.computeIfAbsent(precision, unseen -> Deployment.survey(context, unseen));
    deployment.warning().filter(unused -> first).ifPresent(options.warnings());
    return deployment;
  }

  /** Returns what the executors offer. */
  public Cluster cluster(Precision precision) {
    return deployment(precision).cluster();
  }

  /** Returns the way to run small simulations side by side. */
  public Batches batches() {
    return new SparkBatches(context, cluster(options.precision()));
  }

  /** Tells whether Spark has stopped, as it does on Ctrl-C. */
  public boolean isStopped() {
    return context.sc().isStopped();
  }

  /** Returns simulators within a budget; closing them runs an action. */
  public Simulators simulators(Budget budget, Runnable whenClosed) {
    Deployment deployment = deployment(budget.cluster().format().precision());
    return new Simulators() {
      @Override
      public ExtendedSimulator create(SimulatorOptions chosen) {
        return ExtendedSimulator.of(deployment.simulator(chosen, budget));
      }

      @Override
      public Optional<Batches> batches() {
        // Partitions that the user asked for split each state, however small.
        return options.partitions().isPresent()
            ? Optional.empty()
            : Optional.of(new SparkBatches(context, budget.cluster()));
      }

      @Override
      public void close() {
        whenClosed.run();
      }
    };
  }

  /** Returns simulators that keep a sector on the executors; closing them runs an action. */
  public Simulators simulators(SectorBudget budget, Runnable whenClosed) {
    Deployment deployment = deployment(budget.split().cluster().format().precision());
    return new Simulators() {
      @Override
      public ExtendedSimulator create(SimulatorOptions chosen) {
        return deployment.inSector(chosen, budget);
      }

      @Override
      public void close() {
        whenClosed.run();
      }
    };
  }

  @Override
  public void close() {
    try (lease) {
      canceller.ifPresent(JobCanceller::close);
    }
  }
}
