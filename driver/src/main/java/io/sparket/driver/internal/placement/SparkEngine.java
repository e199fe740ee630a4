package io.sparket.driver.internal.placement;

import io.sparket.driver.internal.console.Submission;
import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.job.Tasks;
import io.sparket.driver.internal.spark.Deployment;
import io.sparket.driver.internal.spark.Sessions;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.HeapRoom;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** The command line's Spark session, once its executors are ready. */
public final class SparkEngine implements AutoCloseable {
  /** Simulators of one precision on one budget. Closing this stops the session. */
  private record Simulators(SparkSession session, Deployment deployment, Budget budget)
      implements Engine {
    @Override
    public Simulator simulator(SimulatorOptions options) {
      return deployment.simulator(options, budget);
    }

    @Override
    public Optional<Tasks> tasks(double stateBytes, Precision precision) {
      Cluster cluster = deployment.cluster();
      double tasksAtOnce = Math.ceil((double) cluster.slots() / cluster.executors());
      return Tasks.ROOM * stateBytes * tasksAtOnce <= (double) cluster.heapBytes()
          ? Optional.of(new SparkTasks(deployment.context(), precision))
          : Optional.empty();
    }

    @Override
    public void close() {
      session.stop();
    }
  }

  private final SparkSession session;
  private final Deployment deployment;
  private final EngineFlags flags;
  private final Map<Precision, Deployment> byPrecision = new EnumMap<>(Precision.class);

  private SparkEngine(SparkSession session, Deployment deployment, EngineFlags flags) {
    this.session = session;
    this.deployment = deployment;
    this.flags = flags;
    byPrecision.put(flags.precision, deployment);
  }

  /** Opens the session, waits for the executors, and warns of settings that would slow a job. */
  public static SparkEngine start(EngineFlags flags, Terminal terminal) {
    SparkSession session = Sessions.open(flags.master(), flags.threads(), flags.settings);
    boolean ready = false;
    try {
      JavaSparkContext context = JavaSparkContext.fromSparkContext(session.sparkContext());
      Deployment deployment = Deployment.survey(context, flags.precision);
      deployment.warning().ifPresent(terminal::warn);
      ready = true;
      return new SparkEngine(session, deployment, flags);
    } finally {
      if (!ready) {
        session.stop();
      }
    }
  }

  /** Starts a session for one job, whose budget depends on the executors that it gets. */
  static Engine start(EngineFlags flags, Terminal terminal, Function<Cluster, Budget> sizing) {
    SparkEngine spark = start(flags, terminal);
    try {
      Budget budget = sizing.apply(spark.cluster());
      if (Submission.isSubmitted()) {
        terminal.note(describe(budget));
      }
      return new Simulators(spark.session, spark.deployment, budget);
    } catch (RuntimeException refused) {
      spark.close();
      throw refused;
    }
  }

  private static String describe(Budget budget) {
    Cluster cluster = budget.cluster();
    return "executors: %d, each with %s for amplitudes; cores: %d; partitions: %d; threads a task: %d"
        .formatted(
            cluster.executors(),
            HeapRoom.format((double) cluster.heapBytes()),
            cluster.cores(),
            budget.partitions(),
            budget.threads());
  }

  public JavaSparkContext context() {
    return deployment.context();
  }

  public Cluster cluster() {
    return deployment.cluster();
  }

  /** Returns simulators for one state of 2^bits amplitudes, or refuses one that does not fit. */
  public Engine simulators(int bits, Precision precision) {
    // A deployment fixes the precision, whatever a simulator's options say.
    Deployment fitting =
        byPrecision.computeIfAbsent(precision, other -> Deployment.survey(context(), other));
    Budget budget = new StateSize(bits, bits).on(fitting.cluster(), flags.partitions());
    return new Simulators(session, fitting, budget);
  }

  @Override
  public void close() {
    session.stop();
  }
}
