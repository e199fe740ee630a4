package io.sparket.driver.internal.placement;

import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.job.Job;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.library.internal.text.Wording;
import java.util.function.Function;

/** Where a job will run. It is chosen, or refused, before any state or Spark session exists. */
public sealed interface Placement {
  /** Spark refuses to start on a smaller heap. */
  long LEAST_SPARK_HEAP = 450L << 20;

  Engine start(EngineFlags flags, Terminal terminal);

  /** In this process, without Spark. */
  record InProcess() implements Placement {
    @Override
    public Engine start(EngineFlags flags, Terminal terminal) {
      return new LocalEngine(flags.threads().orElse(Runtime.getRuntime().availableProcessors()));
    }
  }

  /** On Spark in this process. */
  record Embedded(Budget budget) implements Placement {
    @Override
    public Engine start(EngineFlags flags, Terminal terminal) {
      return SparkEngine.start(flags, terminal, found -> new Budget(found, budget.partitions()));
    }
  }

  /** On Spark, in partitions that are chosen, or refused, once the executors are known. */
  record OnSpark(Function<Cluster, Budget> sizing) implements Placement {
    @Override
    public Engine start(EngineFlags flags, Terminal terminal) {
      return SparkEngine.start(flags, terminal, sizing);
    }
  }

  /** Follows the flags alone, for a program whose size is not known before it runs. */
  static Placement asAsked(EngineFlags flags) {
    if (!flags.asksForSpark()) {
      return new InProcess();
    }
    requireSparkHeap();
    return new OnSpark(
        cluster -> new Budget(cluster, flags.partitions().orElse(cluster.defaultPartitions())));
  }

  private static void requireSparkHeap() {
    if (Runtime.getRuntime().maxMemory() < LEAST_SPARK_HEAP) {
      throw new RefusalException("Spark needs a larger heap; give it --memory 512m or more");
    }
  }

  static Placement choose(Job job, EngineFlags flags, Terminal terminal) {
    if (!flags.runsHere()) {
      StateSize size = StateSize.of(job);
      return new OnSpark(cluster -> size.on(cluster, flags.partitions()));
    }
    int bits = neededBits(job, flags);
    double bytes = HeapRoom.stateBytes(bits, flags.precision);
    if (!flags.asksForSpark() && HeapRoom.fits(bytes)) {
      return new InProcess();
    }
    Budget budget = embeddedBudget(job, bits, flags);
    if (!flags.asksForSpark()) {
      terminal.note(
          "the state (%s) exceeds the memory (%s), so it runs from disk on embedded Spark"
              .formatted(HeapRoom.format(bytes), HeapRoom.format(HeapRoom.availableBytes())));
    }
    return new Embedded(budget);
  }

  /** Returns log2 of the amplitudes needed, or of a bound on them that fits anyway. */
  static int neededBits(Job job, EngineFlags flags) {
    double bound = HeapRoom.stateBytes(job.simulatedQubits(), flags.precision);
    // Spark works on copies of the state, and keeps part of the heap for itself.
    if (HeapRoom.fits(flags.asksForSpark() ? 8 * bound : bound)) {
      return job.simulatedQubits();
    }
    return StateSize.of(job).bits();
  }

  private static Budget embeddedBudget(Job job, int bits, EngineFlags flags) {
    if (flags.asksForSpark()) {
      requireSparkHeap();
    }
    boolean sparkCanStart = Runtime.getRuntime().maxMemory() >= LEAST_SPARK_HEAP;
    Cluster cluster = EmbeddedCluster.survey(flags.precision, flags.cores(), flags.settings);
    if (flags.partitions().isEmpty()
        && !(sparkCanStart && Budget.best(cluster, bits).fits(bits, 0))) {
      throw tooLarge(job, bits, flags.precision, (double) cluster.diskBytes());
    }
    return new StateSize(job.simulatedQubits(), bits).on(cluster, flags.partitions());
  }

  private static RefusalException tooLarge(Job job, int bits, Precision precision, double disk) {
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
            ? "\n  a larger --memory holds it, or lets Spark run it from disk (1g or more)"
            : "\n  --conf spark.local.dir=FOLDER uses a larger disk");
    if (precision == Precision.DOUBLE) {
      message.append("\n  --precision single halves it to " + HeapRoom.format(bytes / 2));
    }
    message.append("\n  --master URL, or spark-submit, spreads it over a cluster");
    message.append("; 'sparket plan' sizes one");
    message.append("\n  each qubit fewer halves it");
    return new RefusalException(message.toString());
  }
}
