package io.sparket.driver.internal.placement;

import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.job.Job;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.Statistics;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes a job's plan: places it as a run would, and runs it on backends that only count. */
public final class Planner {
  private final Job job;
  private final EngineFlags flags;
  private final List<String> arguments;
  private final long seed;
  private final List<String> notes = new ArrayList<>();

  /** Takes the verb and its arguments as typed, for the spark-submit line. */
  public Planner(Job job, EngineFlags flags, long seed, List<String> arguments) {
    this.job = job;
    this.flags = flags;
    this.seed = seed;
    this.arguments = arguments;
  }

  /** Plans for this machine if no cluster is named and the job fits here. */
  public Plan plan(ExecutorFlags cluster) {
    StateSize size = StateSize.of(job);
    Optional<Placement> here = cluster.isEmpty() && flags.runsHere() ? here() : Optional.empty();
    if (here.isEmpty()) {
      return onCluster(size, cluster);
    }
    Budget budget =
        here.get() instanceof Placement.Embedded embedded
            ? embedded.budget()
            : new Budget(EmbeddedCluster.survey(flags.precision, flags.cores(), flags.settings), 1);
    PlannedExecutors driver = PlannedExecutors.here(budget, size.bits());
    String engine = here.get() instanceof Placement.InProcess ? "local" : "spark";
    return count(engine, driver, budget, SubmitLine.here(driver, flags));
  }

  private Optional<Placement> here() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal silent =
        new Terminal(nowhere, new PrintStream(nowhere, false, StandardCharsets.UTF_8));
    try {
      return Optional.of(Placement.choose(job, flags, silent));
    } catch (RefusalException tooLarge) {
      notes.add("The job does not fit this machine, so the plan is for a cluster.");
      return Optional.empty();
    }
  }

  private Plan onCluster(StateSize size, ExecutorFlags cluster) {
    PlannedExecutors executors = PlannedExecutors.sized(size, cluster, flags);
    Budget budget = executors.budget(size, flags);
    budget.require(size.bits(), 0);
    int coresPerTask = budget.cluster().coresPerTask();
    notes.add("Kernel and passes are for executors with this machine's processor.");
    return count("spark", executors, budget, SubmitLine.onCluster(executors, coresPerTask, flags));
  }

  private Plan count(String engine, PlannedExecutors executors, Budget budget, SubmitLine line) {
    Usage usage = new Usage();
    SimulatorOptions options =
        SimulatorOptions.defaults().withPrecision(flags.precision).withSeed(seed);
    Statistics statistics =
        job.forPlanning()
            .run(() -> new CountingBackend(engine, budget, usage).simulator(options))
            .statistics();
    job.planCaveat().ifPresent(notes::add);
    if (usage.followsOutcomes() && job.random() && job.planCaveat().isEmpty()) {
      notes.add(
          "The job measures along the way. The counts are for one history of outcomes, drawn by"
              + " coin toss; a run adds the rest of each other history that its shots take.");
    }
    if (!engine.equals("local") && !budget.cachesInMemory(usage.peakBits(), usage.peakBytes())) {
      notes.add("The state is too large to cache in the heaps, so it streams through the disks.");
    }
    return new Plan(
        job.qubits(), statistics, usage, executors, budget, line.running(arguments, budget), notes);
  }
}
