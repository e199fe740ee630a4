package io.sparket.driver.internal.placement;

import io.sparket.driver.ClusterShape;
import io.sparket.driver.Plan;
import io.sparket.driver.internal.run.PreparedJob;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.Statistics;
import io.sparket.library.internal.method.Outline;
import io.sparket.library.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Makes a job's plan: places it as a run would, and runs it on backends that only count. */
public final class Planner {
  private final PreparedJob job;
  private final RunSite site;
  private final List<String> arguments;
  private final List<String> notes = new ArrayList<>();

  /** Takes the verb and its arguments as typed, if they were, for the spark-submit line. */
  public Planner(Job job, RunSite site, List<String> arguments) {
    this.job = PreparedJob.forPlanning(job, site.options(), site.files());
    this.site = site;
    this.arguments = arguments;
  }

  /**
   * Plans for the place where the job would run, unless a cluster is described or it cannot fit.
   */
  public Plan plan(ClusterShape shape) {
    job.outline().warnings().forEach(site.options().warnings());
    boolean open =
        shape.executors().isEmpty()
            && shape.executorCores().isEmpty()
            && shape.executorMemory().isEmpty();

    try {
      if (open && site.runsHere()) {
        return here(Placement.choose(job, site));
      } else if (open && site.session().isPresent()) {
        return onSession();
      }
    } catch (RefusalException tooLarge) {
      notes.add(
          "The job does not fit "
              + (site.runsHere()
                  ? "this machine, so the plan is for a"
                  : "these executors, so the plan is for another")
              + " cluster.");
    }
    Optional<Placement.InSector> sector = Placement.InSector.of(job);
    if (sector.isPresent()) {
      PlannedExecutors executors = PlannedExecutors.sized(sector.get(), shape, site);
      return onCluster(executors, executors.budget(sector.get(), site).required());
    }
    StateSize size = job.size();
    PlannedExecutors executors = PlannedExecutors.sized(size, shape, site);
    Budget budget = executors.budget(size, site);
    budget.require(size.bits(), 0);
    notes.add("Kernel and passes are for executors with this machine's processor.");
    return onCluster(executors, budget);
  }

  private Plan here(Placement placement) {
    if (placement instanceof Placement.InSector sector) {
      return here("local", SectorBudget.best(sector, site.embedded(), OptionalInt.of(1)));
    }
    if (placement instanceof Placement.SectorOnSpark spread) {
      return here(
          "spark", SectorBudget.best(spread.sector(), site.embedded(), spread.partitions()));
    }
    Budget budget =
        placement instanceof Placement.Embedded embedded
            ? embedded.budget()
            : new Budget(site.embedded(), 1);
    PlannedExecutors driver = PlannedExecutors.here(budget, budget.stateBytes(job.size().bits()));
    return count(
        placement instanceof Placement.InProcess ? "local" : "spark",
        driver,
        budget,
        SubmitLine.here(driver, site));
  }

  private Plan here(String engine, SectorBudget budget) {
    PlannedExecutors driver = PlannedExecutors.here(budget.split(), budget.sector().bytes());
    return inSector(engine, driver, budget, SubmitLine.here(driver, site));
  }

  private Plan onCluster(PlannedExecutors executors, SectorBudget budget) {
    return inSector(
        "spark",
        executors,
        budget,
        SubmitLine.onCluster(executors, budget.split().cluster().coresPerTask(), site));
  }

  private Plan inSector(
      String engine, PlannedExecutors executors, SectorBudget budget, SubmitLine line) {
    notes.add(
        "The job runs on the sector engine, whose gates, passes and exchanges are not counted in advance.");
    if (!engine.equals("local") && !budget.cachesInMemory()) {
      notes.add("The sector is too large to cache in the heaps, so it streams through the disks.");
    }
    return new SectorPlan(
        job.outline().qubits(),
        engine,
        executors,
        budget,
        line.running(arguments, budget.split()),
        List.copyOf(notes));
  }

  private Plan onSession() {
    try (SparkConnection spark = new SparkConnection(site)) {
      Cluster cluster = spark.cluster(site.options().precision());
      long heap =
          site.setting("spark.executor.memory")
              .map(size -> RunSite.bytes("executor-memory", size))
              .orElse(1L << 30);
      PlannedExecutors executors =
          new PlannedExecutors(
              cluster.executors(), (int) (cluster.cores() / cluster.executors()), heap);
      OptionalInt partitions = site.options().partitions();
      return Placement.InSector.of(job)
          .map(sector -> onCluster(executors, sector.on(cluster, partitions)))
          .orElseGet(() -> onCluster(executors, job.size().on(cluster, partitions)));
    }
  }

  private Plan onCluster(PlannedExecutors executors, Budget budget) {
    return count(
        "spark",
        executors,
        budget,
        SubmitLine.onCluster(executors, budget.cluster().coresPerTask(), site));
  }

  private Plan count(String engine, PlannedExecutors executors, Budget budget, SubmitLine line) {
    Usage usage = new Usage();
    SimulatorOptions options =
        SimulatorOptions.defaults()
            .withPrecision(site.options().precision())
            .withSeed(site.options().seed().orElse(0));
    Statistics statistics =
        job.count(() -> new CountingBackend(engine, budget, usage).simulator(options));
    Outline outline = job.outline();
    outline.planCaveat().ifPresent(notes::add);
    if (usage.followsOutcomes() && outline.random() && outline.planCaveat().isEmpty()) {
      notes.add(
          "The job measures along the way. The counts are for one history of outcomes, drawn by"
              + " coin toss; a run adds the rest of each other history that its shots take.");
    }
    if (!engine.equals("local") && !budget.cachesInMemory(usage.peakBits(), usage.peakBytes())) {
      notes.add("The state is too large to cache in the heaps, so it streams through the disks.");
    }
    return new CountedPlan(
        outline.qubits(),
        statistics,
        usage,
        executors,
        budget,
        line.running(arguments, budget),
        List.copyOf(notes));
  }
}
