package io.sparket.benchmarks.faults;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.apache.spark.ExceptionFailure;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;

/** Counts what happens to the tasks of one run, which proves that a fault really struck. */
final class TaskWatch extends SparkListener {
  /** What a task ends with: a shuffle, or the answer to a query. */
  enum Kind {
    EXCHANGE,
    STAGE
  }

  /** Told of each task that starts, with its number among those of its kind. */
  interface Trigger {
    void started(Kind kind, int number, String executor);
  }

  final AtomicInteger speculativeTasks = new AtomicInteger();
  final AtomicInteger lostTasks = new AtomicInteger();
  final AtomicInteger lostExecutors = new AtomicInteger();
  final AtomicInteger rejectedInputs = new AtomicInteger();

  private final Trigger trigger;
  private final Set<Integer> exchangeStages = ConcurrentHashMap.newKeySet();
  private final AtomicIntegerArray started = new AtomicIntegerArray(Kind.values().length);

  TaskWatch(Trigger trigger) {
    this.trigger = trigger;
  }

  static TaskWatch passive() {
    return new TaskWatch((kind, number, executor) -> {});
  }

  int started(Kind kind) {
    return started.get(slot(kind));
  }

  private static int slot(Kind kind) {
    return kind == Kind.EXCHANGE ? 0 : 1;
  }

  @Override
  public void onStageSubmitted(SparkListenerStageSubmitted event) {
    if (event.stageInfo().shuffleDepId().isDefined()) {
      exchangeStages.add(event.stageInfo().stageId());
    }
  }

  @Override
  public void onTaskStart(SparkListenerTaskStart event) {
    if (event.taskInfo().speculative()) {
      speculativeTasks.incrementAndGet();
    }
    Kind kind = exchangeStages.contains(event.stageId()) ? Kind.EXCHANGE : Kind.STAGE;
    trigger.started(kind, started.getAndIncrement(slot(kind)), event.taskInfo().executorId());
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd event) {
    if (event.reason() instanceof ExecutorLostFailure) {
      lostTasks.incrementAndGet();
    } else if (event.reason() instanceof ExceptionFailure failure
        && String.valueOf(failure.description()).contains("record of amplitudes")) {
      rejectedInputs.incrementAndGet();
    }
  }

  @Override
  public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
    lostExecutors.incrementAndGet();
  }
}
