package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.spark.EmbeddedBudget;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.Capacity;
import io.sparket.kernels.internal.engine.DryRun;
import java.util.OptionalInt;

/** Where a job will run. It is chosen, or refused, before any state or Spark session exists. */
sealed interface Placement {
  /** Spark refuses to start on a smaller heap. */
  long LEAST_SPARK_HEAP = 450L << 20;

  Engine start(EngineFlags flags);

  /** In this process, without Spark. */
  record InProcess() implements Placement {
    @Override
    public Engine start(EngineFlags flags) {
      OptionalInt threads = flags.threads();
      return options ->
          LocalSimulator.create(
              threads.isPresent() ? options.withThreads(threads.getAsInt()) : options);
    }
  }

  /** On Spark; with no partition count, the executors decide it. */
  record OnSpark(OptionalInt partitions) implements Placement {
    @Override
    public Engine start(EngineFlags flags) {
      return SparkEngine.start(flags, partitions);
    }
  }

  /** Follows the flags alone, for a program whose size is not known before it runs. */
  static Placement asAsked(EngineFlags flags) {
    if (!flags.asksForSpark()) {
      return new InProcess();
    }
    requireSparkHeap();
    return new OnSpark(flags.partitions());
  }

  private static void requireSparkHeap() {
    if (Runtime.getRuntime().maxMemory() < LEAST_SPARK_HEAP) {
      throw new RefusalException("Spark needs a larger heap; give it --memory 512m or more");
    }
  }

  static Placement choose(Job job, EngineFlags flags, Terminal terminal) {
    OptionalInt asked = flags.partitions();
    if (!flags.runsHere()) {
      return new OnSpark(asked.isPresent() ? OptionalInt.of(clamp(asked.getAsInt(), job)) : asked);
    }
    int bits = neededBits(job, flags);
    double bytes = Capacity.stateBytes(bits, flags.precision);
    if (!flags.asksForSpark() && Capacity.fits(bytes)) {
      return new InProcess();
    }
    int partitions = embeddedPartitions(job, bits, flags);
    if (!flags.asksForSpark()) {
      terminal.note(
          "the state (%s) exceeds the memory (%s), so it runs from disk on embedded Spark"
              .formatted(Capacity.format(bytes), Capacity.format(Capacity.availableBytes())));
    }
    return new OnSpark(OptionalInt.of(partitions));
  }

  /** Returns log2 of the amplitudes needed, or of a bound on them that fits anyway. */
  private static int neededBits(Job job, EngineFlags flags) {
    double bound = Capacity.stateBytes(job.simulatedQubits(), flags.precision);
    // Spark works on copies of the state, and keeps part of the heap for itself.
    if (Capacity.fits(flags.asksForSpark() ? 8 * bound : bound)) {
      return job.simulatedQubits();
    }
    DryRun dryRun = new DryRun();
    job.withOneShot().run(() -> dryRun);
    return dryRun.peakBits();
  }

  private static int embeddedPartitions(Job job, int bits, EngineFlags flags) {
    if (flags.asksForSpark()) {
      requireSparkHeap();
    }
    boolean sparkCanStart = Runtime.getRuntime().maxMemory() >= LEAST_SPARK_HEAP;
    EmbeddedBudget budget = new EmbeddedBudget(flags.precision, flags.slots(), flags.settings);
    OptionalInt chosen = flags.partitions();
    if (chosen.isEmpty() && sparkCanStart) {
      chosen = budget.partitionsFor(bits);
    }
    if (chosen.isEmpty()) {
      throw tooLarge(job, bits, flags.precision, (double) budget.diskBytes());
    }
    int partitions = clamp(chosen.getAsInt(), job);
    budget.require(bits, partitions);
    return partitions;
  }

  /** Leaves each partition room for a two-qubit gate. */
  private static int clamp(int partitions, Job job) {
    int most = Math.max(0, job.simulatedQubits() - 2);
    return 1 << Math.min(Integer.numberOfTrailingZeros(partitions), most);
  }

  private static RefusalException tooLarge(Job job, int bits, Precision precision, double disk) {
    double bytes = Capacity.stateBytes(bits, precision);
    StringBuilder message = new StringBuilder("the state of " + Flags.qubits(job.qubits()));
    if (bits != job.qubits()) {
      message.append(" (2^" + bits + " amplitudes at once)");
    }
    message.append(" needs " + Capacity.format(bytes) + ".\nThere is room for ");
    message.append(Capacity.format(Capacity.availableBytes()) + " in memory; running from disk");
    message.append(" takes over twice the state, and " + Capacity.format(disk) + " is free.");
    message.append("\nWays out:");
    message.append(
        3 * bytes <= disk
            ? "\n  a larger --memory holds it, or lets Spark run it from disk (1g or more)"
            : "\n  --conf spark.local.dir=FOLDER uses a larger disk");
    if (precision == Precision.DOUBLE) {
      message.append("\n  --precision single halves it to " + Capacity.format(bytes / 2));
    }
    message.append("\n  --master URL, or spark-submit, spreads it over a cluster");
    message.append("\n  each qubit fewer halves it");
    return new RefusalException(message.toString());
  }
}
