package io.sparket.benchmarks.faults;

import io.sparket.benchmarks.faults.TaskWatch.Kind;
import io.sparket.benchmarks.faults.Workload.Outcome;
import io.sparket.benchmarks.faults.Workload.Pauses;
import io.sparket.driver.RunOptions;
import io.sparket.driver.SparkSimulator;
import io.sparket.driver.Sparket;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.hamiltonian.Model;
import io.sparket.library.job.EvolveJob;
import io.sparket.library.job.Job;
import io.sparket.library.job.Method;
import io.sparket.library.job.Report;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * The part of {@code benchmarks/faults} that one driver survives. Each case prints a line: its
 * name, {@code passed} or {@code failed}, and what happened, with tabs between them.
 */
public final class ExecutorFaults {
  private static final int PARTITIONS = 8;
  private static final SimulatorOptions OPTIONS = SimulatorOptions.defaults().withSeed(1);
  private static final int SPECULATION_RUNS = 3;

  /** Copies every task that is still running when an executor falls idle. */
  private static final Map<String, String> SPECULATION =
      Map.of(
          "spark.speculation", "true",
          "spark.speculation.interval", "2ms",
          "spark.speculation.quantile", "0.1",
          "spark.speculation.multiplier", "0",
          "spark.speculation.minTaskRuntime", "1ms",
          "spark.speculation.efficiency.enabled", "false");

  /** Gives up on a silent executor after seconds instead of minutes. */
  private static final Map<String, String> IMPATIENCE =
      Map.of(
          "spark.executor.heartbeatInterval", "1s",
          "spark.network.timeoutInterval", "1s",
          "spark.network.timeout", "15s",
          "spark.rpc.askTimeout", "10s");

  private static final Duration TRACE_PATIENCE = Duration.ofSeconds(30);
  private static final Duration POLL = Duration.ofMillis(100);

  private final LoopbackCluster cluster;
  private final TaskWatch undisturbed = TaskWatch.passive();
  private final Outcome expected;
  private SparkSession session;

  private ExecutorFaults(Path folder) throws InterruptedException, TimeoutException {
    cluster = new LoopbackCluster(folder);
    session = cluster.open(Map.of());
    awaitExecutors(session);
    expected = run(session, undisturbed, Pauses.NONE, () -> true);
  }

  /** Takes an empty folder, the number of executors to kill, and a seed. */
  public static void main(String[] args) {
    int status = 1;
    try {
      ExecutorFaults faults = new ExecutorFaults(Path.of(args[0]));
      SplittableRandom random = new SplittableRandom(Long.parseLong(args[2]));
      faults.flipByte(random.split());
      for (int trial = 0; trial < Integer.parseInt(args[1]); trial++) {
        faults.kill(trial, random.split());
      }
      faults.killInSector(random.split());
      faults.speculate();
      faults.freeze();
      status = 0;
    } catch (InterruptedException | TimeoutException | RuntimeException e) {
      System.err.println("the cases could not be run: " + e);
    }
    // The master and the workers would keep this process alive.
    System.exit(status);
  }

  private void flipByte(SplittableRandom random) throws TimeoutException {
    TaskWatch watch = TaskWatch.passive();
    Pauses damage =
        new Pauses() {
          @Override
          public void afterExchange(int round) {
            if (round == 1) {
              flipShuffleByte(random);
            }
          }
        };
    check("a byte flipped in a shuffle file", watch, damage, watch.rejectedInputs, "reads refused");
  }

  private void flipShuffleByte(SplittableRandom random) {
    try (Stream<Path> all = Files.walk(cluster.scratch())) {
      List<Path> files =
          all.filter(file -> file.toString().endsWith(".data") && file.toFile().length() > 0)
              .sorted()
              .toList();
      Path chosen = files.get(random.nextInt(files.size()));
      try (RandomAccessFile file = new RandomAccessFile(chosen.toFile(), "rw")) {
        long position = random.nextLong(file.length());
        file.seek(position);
        int old = file.read();
        file.seek(position);
        file.write(~old);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void kill(int trial, SplittableRandom random)
      throws InterruptedException, TimeoutException {
    Executors executors = awaitExecutors(session);
    switch (trial % 3) {
      case 0 -> killInTask(Kind.STAGE, "a stage", executors, random);
      case 1 -> killInTask(Kind.EXCHANGE, "an exchange", executors, random);
      default -> killBetweenMeasurements(executors, random);
    }
  }

  private void killInTask(Kind kind, String place, Executors executors, SplittableRandom random)
      throws TimeoutException {
    // Events arrive late, so the last job could be over before its executor died.
    int chosen = random.nextInt(undisturbed.started(kind) - PARTITIONS);
    TaskWatch watch =
        new TaskWatch(
            (started, number, executor) -> {
              if (started == kind && number == chosen) {
                executors.kill(executor);
              }
            });
    String name = "executor killed in %s, at task %d".formatted(place, chosen);
    check(name, watch, Pauses.NONE, watch.lostExecutors, "executor lost");
  }

  private void killBetweenMeasurements(Executors executors, SplittableRandom random)
      throws TimeoutException {
    int chosen = random.nextInt(Workload.ROUNDS - 1);
    String victim = executors.id(random.nextInt(LoopbackCluster.EXECUTORS));
    Pauses kill =
        new Pauses() {
          @Override
          public void afterMeasurement(int round) {
            if (round == chosen) {
              executors.kill(victim);
            }
          }
        };
    TaskWatch watch = TaskWatch.passive();
    String name =
        "executor killed between measurements %d and %d".formatted(chosen + 1, chosen + 2);
    check(name, watch, kill, watch.lostExecutors, "executor lost");
  }

  private void killInSector(SplittableRandom random) throws InterruptedException, TimeoutException {
    Executors executors = awaitExecutors(session);
    Job job =
        EvolveJob.of(Model.parse("heisenberg:sites=14,boundary=periodic").hamiltonian(), 0.1)
            .withMethod(Method.exact())
            .withInitialState(0b01010101010101)
            .withTop(100);
    RunOptions options = RunOptions.defaults().withPartitions(LoopbackCluster.EXECUTORS);
    Report whole = Sparket.on(session).run(job, options);
    int chosen = random.nextInt((int) whole.statistics().exchanges());
    TaskWatch watch =
        new TaskWatch(
            (started, number, executor) -> {
              if (started == Kind.EXCHANGE && number == chosen) {
                executors.kill(executor);
              }
            });
    SparkContext context = session.sparkContext();
    context.listenerBus().waitUntilEmpty();
    context.addSparkListener(watch);
    boolean same = Sparket.on(session).run(job, options).top().equals(whole.top());
    context.listenerBus().waitUntilEmpty();
    context.removeSparkListener(watch);
    boolean passed =
        same && whole.statistics().sectorSize().isPresent() && watch.lostExecutors.get() > 0;
    System.out.printf(
        "executor killed in a sector, at task %d\t%s\t%s result; %s executor lost%n",
        chosen, passed ? "passed" : "failed", same ? "same" : "DIFFERENT", watch.lostExecutors);
  }

  private void speculate() throws InterruptedException, TimeoutException {
    reopen(SPECULATION);
    awaitExecutors(session);
    for (int run = 1; run <= SPECULATION_RUNS; run++) {
      TaskWatch watch = TaskWatch.passive();
      check("speculation, run " + run, watch, Pauses.NONE, watch.speculativeTasks, "tasks doubled");
    }
  }

  private void freeze() throws InterruptedException, TimeoutException {
    reopen(IMPATIENCE);
    freeze(
        "between measurements 1 and 2",
        freeze ->
            new Pauses() {
              @Override
              public void afterMeasurement(int round) {
                if (round == 0) {
                  freeze.run();
                }
              }
            });
    freeze(
        "before the state is deleted",
        freeze ->
            new Pauses() {
              @Override
              public void afterQueries() {
                freeze.run();
              }
            });
    session.stop();
  }

  private void freeze(String moment, Function<Runnable, Pauses> schedule)
      throws InterruptedException, TimeoutException {
    Executors executors = awaitExecutors(session);
    String victim = executors.id(0);
    TaskWatch watch = TaskWatch.passive();
    try {
      Pauses pauses = schedule.apply(() -> executors.freeze(victim));
      check("executor frozen " + moment, watch, pauses, watch.lostExecutors, "executor lost");
    } finally {
      executors.kill(victim);
    }
  }

  private void reopen(Map<String, String> settings) {
    session.stop();
    session = cluster.open(settings);
  }

  /** A case passes if its fault has left a trace, and none in the outcome. */
  private void check(String name, TaskWatch watch, Pauses pauses, AtomicInteger trace, String unit)
      throws TimeoutException {
    boolean passed = false;
    String detail;
    try {
      boolean same = run(session, watch, pauses, () -> trace.get() > 0).equals(expected);
      passed = same && trace.get() > 0;
      detail = (same ? "same result; " : "DIFFERENT RESULT; ") + trace + " " + unit;
      detail += watch.lostTasks.get() > 0 ? " with " + watch.lostTasks + " running task(s)" : "";
    } catch (RuntimeException e) {
      detail = e.toString().replaceAll("\\s+", " ");
    }
    System.out.println(name + "\t" + (passed ? "passed" : "failed") + "\t" + detail);
  }

  private static Executors awaitExecutors(SparkSession session) throws InterruptedException {
    return Executors.await(JavaSparkContext.fromSparkContext(session.sparkContext()));
  }

  private static Outcome run(
      SparkSession session, TaskWatch watch, Pauses pauses, BooleanSupplier struck)
      throws TimeoutException {
    SparkContext context = session.sparkContext();
    try {
      Outcome outcome;
      try (Simulator simulator = SparkSimulator.create(session, OPTIONS, PARTITIONS)) {
        context.listenerBus().waitUntilEmpty();
        context.addSparkListener(watch);
        outcome = Workload.run(simulator, pauses);
      }
      // Spark may notice a fault only after the run has ended.
      long deadline = System.nanoTime() + TRACE_PATIENCE.toNanos();
      while (!struck.getAsBoolean() && System.nanoTime() < deadline) {
        LockSupport.parkNanos(POLL.toNanos());
      }
      return outcome;
    } finally {
      context.listenerBus().waitUntilEmpty();
      context.removeSparkListener(watch);
    }
  }
}
