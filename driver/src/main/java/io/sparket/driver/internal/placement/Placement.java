package io.sparket.driver.internal.placement;

import io.sparket.driver.internal.run.PreparedJob;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.sector.SectorEngine;
import io.sparket.library.internal.method.Outline;
import io.sparket.library.internal.text.Wording;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;

/** Where a job will run. It is chosen, or refused, before any state or Spark session exists. */
public sealed interface Placement {
  /** Spark refuses to start on a smaller heap. */
  long LEAST_SPARK_HEAP = 450L << 20;

  /** The rest of a task's memory is for tiles, plans and results. */
  double TASK_STATE_SHARE = 0.75;

  /** In this process, without Spark. */
  record InProcess() implements Placement {}

  /** In this process, on the sector engine. */
  record InSector(SectorSpace space, double bytes) implements Placement {
    /** Returns what a job would take there, if it can use that engine. */
    public static Optional<InSector> of(PreparedJob job) {
      return job.inSector()
          .map(
              use ->
                  new InSector(
                      use.space(),
                      SectorEngine.bytes(use.space(), use.planes(), job.options().precision())));
    }

    /** Returns the sector's split over a cluster, or refuses one that does not fit. */
    public SectorBudget on(Cluster cluster, OptionalInt partitions) {
      return SectorBudget.best(this, cluster, partitions).required();
    }

    String describe() {
      return String.format(
          Locale.ROOT, "the sector of %,.0f states needs %s", space.size(), HeapRoom.format(bytes));
    }
  }

  /**
   * On Spark, on the sector engine.
   *
   * @param partitions their count, unless it is chosen once the executors are known
   * @param note why, if the user did not ask for Spark
   */
  record SectorOnSpark(InSector sector, OptionalInt partitions, Optional<String> note)
      implements Placement {}

  /**
   * On Spark in this process.
   *
   * @param note why, if the user did not ask for Spark
   */
  record Embedded(Budget budget, Optional<String> note) implements Placement {}

  /** On Spark, in partitions that are chosen, or refused, once the executors are known. */
  record OnSpark(Function<Cluster, Budget> sizing) implements Placement {}

  /** Starts what the job runs on; {@code notes} hears of choices that a user may want to know. */
  default Simulators start(RunSite site, Consumer<String> notes) {
    if (this instanceof InProcess) {
      return Simulators.local(site);
    }
    if (this instanceof InSector sector) {
      return Simulators.inSector(sector.space(), site.threads());
    }
    if (this instanceof Embedded embedded) {
      embedded.note().ifPresent(notes);
    }
    SparkConnection spark = new SparkConnection(site);
    try {
      Cluster cluster = spark.cluster(site.options().precision());
      if (this instanceof SectorOnSpark spread) {
        spread.note().ifPresent(notes);
        // A sector in this process has been checked, before Spark took its part of the heap.
        SectorBudget budget =
            site.runsHere()
                ? SectorBudget.best(spread.sector(), cluster, spread.partitions())
                : spread.sector().on(cluster, spread.partitions());
        if (Submission.isSubmitted()) {
          notes.accept(budget.split().describe());
        }
        return spark.simulators(budget, spark::close);
      }
      Budget budget =
          this instanceof Embedded embedded
              ? new Budget(cluster, embedded.budget().partitions())
              : ((OnSpark) this).sizing().apply(cluster);
      if (Submission.isSubmitted()) {
        notes.accept(budget.describe());
      }
      return spark.simulators(budget, spark::close);
    } catch (RuntimeException refused) {
      spark.close();
      throw refused;
    }
  }

  /** Returns the memory for the states of each of some tasks that share a heap. */
  static double taskBytes(double heapBytes, int tasks) {
    return TASK_STATE_SHARE * heapBytes / tasks;
  }

  /** Follows the options alone, for a program whose size is not known before it runs. */
  static Placement asAsked(RunSite site) {
    if (!site.asksForSpark()) {
      return new InProcess();
    }
    requireSparkHeap();
    return new OnSpark(
        cluster ->
            new Budget(cluster, site.options().partitions().orElse(cluster.defaultPartitions())));
  }

  private static void requireSparkHeap() {
    if (Runtime.getRuntime().maxMemory() < LEAST_SPARK_HEAP) {
      throw new RefusalException("Spark needs a larger heap; give it `memory` 512m or more");
    }
  }

  /** Places a job, or refuses one that does not fit. */
  static Placement choose(PreparedJob job, RunSite site) {
    OptionalInt partitions = site.options().partitions();
    Optional<InSector> sector = InSector.of(job);
    if (!site.runsHere()) {
      if (sector.isPresent()) {
        return new SectorOnSpark(sector.get(), partitions, Optional.empty());
      }
      StateSize size = job.size();
      return new OnSpark(cluster -> size.on(cluster, partitions));
    }
    Precision precision = site.options().precision();
    boolean asked = site.asksForSpark() || job.needsSpark();
    if (sector.isPresent() && asked) {
      requireSparkHeap();
      return embedded(sector.get().on(site.embedded(), partitions), Optional.empty());
    }
    if (sector.isPresent() && HeapRoom.fits(sector.get().bytes())) {
      return sector.get();
    }
    int bound = job.outline().simulatedQubits();
    // Spark works on copies of the state, and keeps part of the heap for itself.
    int bits =
        HeapRoom.fits((asked ? 8 : 1) * HeapRoom.stateBytes(bound, precision))
            ? bound
            : job.size().bits();
    double bytes = HeapRoom.stateBytes(bits, precision);
    if (!asked && HeapRoom.fits(bytes)) {
      return new InProcess();
    }
    if (sector.isPresent()) {
      return fromDisk(sector.get(), site.embedded());
    }
    if (asked) {
      requireSparkHeap();
    }
    Cluster cluster = site.embedded();
    boolean sparkCanStart = Runtime.getRuntime().maxMemory() >= LEAST_SPARK_HEAP;
    if (partitions.isEmpty() && !(sparkCanStart && Budget.best(cluster, bits).fits(bits, 0))) {
      throw tooLarge(job.outline(), bits, precision, (double) cluster.diskBytes());
    }
    String note =
        "the state (%s) exceeds the memory (%s), so it runs from disk on embedded Spark"
            .formatted(HeapRoom.format(bytes), HeapRoom.format(HeapRoom.availableBytes()));
    return new Embedded(
        new StateSize(bound, bits).on(cluster, partitions),
        Optional.of(note).filter(unused -> !asked));
  }

  private static Placement embedded(SectorBudget budget, Optional<String> note) {
    return new SectorOnSpark(budget.sector(), OptionalInt.of(budget.split().partitions()), note);
  }

  /** Places a sector that exceeds the heap, or refuses it. */
  private static Placement fromDisk(InSector sector, Cluster cluster) {
    SectorBudget budget = SectorBudget.best(sector, cluster, OptionalInt.empty());
    String memory = HeapRoom.format(HeapRoom.availableBytes());
    if (Runtime.getRuntime().maxMemory() >= LEAST_SPARK_HEAP && budget.fits()) {
      return embedded(
          budget,
          Optional.of(
              "the sector (%s) exceeds the memory (%s), so it runs from disk on embedded Spark"
                  .formatted(HeapRoom.format(sector.bytes()), memory)));
    }
    StringBuilder message = new StringBuilder(sector.describe());
    message.append(".\nThere is room for " + memory + " in memory; running from disk takes ");
    message.append(HeapRoom.format(budget.diskBytes()) + ", and ");
    message.append(HeapRoom.format((double) cluster.diskBytes()) + " is free.\nWays out:");
    message.append(
        budget.diskBytes() <= cluster.diskBytes()
            ? "\n  a larger `memory` holds it, or lets Spark run it from disk (1g or more)"
            : "\n  `conf` spark.local.dir=FOLDER uses a larger disk");
    if (cluster.format().precision() == Precision.DOUBLE) {
      message.append("\n  `precision` single halves it");
    }
    message.append(
        "\n  `master` URL, or spark-submit, spreads it over a cluster; 'sparket plan' sizes one");
    throw new RefusalException(message.toString());
  }

  private static RefusalException tooLarge(
      Outline job, int bits, Precision precision, double disk) {
    double bytes = HeapRoom.stateBytes(bits, precision);
    StringBuilder message =
        new StringBuilder("the state of " + Wording.count(job.qubits(), "qubit"));
    if (bits != job.qubits()) {
      message.append(" (2^" + bits + " amplitudes at once)");
    }
    message.append(" needs " + HeapRoom.format(bytes) + ".\nThere is room for ");
    message.append(HeapRoom.format(HeapRoom.availableBytes()) + " in memory; running from disk");
    message.append(" takes twice the state, and " + HeapRoom.format(disk) + " is free.");
    message.append("\nWays out:");

    message.append(
        3 * bytes <= disk
            ? "\n  a larger `memory` holds it, or lets Spark run it from disk (1g or more)"
            : "\n  `conf` spark.local.dir=FOLDER uses a larger disk");
    if (precision == Precision.DOUBLE) {
      message.append("\n  `precision` single halves it to " + HeapRoom.format(bytes / 2));
    }
    message.append("\n  `master` URL, or spark-submit, spreads it over a cluster");
    message.append("; 'sparket plan' sizes one");
    message.append("\n  each qubit fewer halves it");
    return new RefusalException(message.toString());
  }
}
