package io.sparket.benchmarks.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/** The processes of a cluster's executors, by executor id. All are children of this process. */
record Executors(Map<String, ProcessHandle> processes) {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final long POLL_MILLIS = 250;

  /** Waits until the cluster has replaced its dead, and every executor has run a task. */
  static Executors await(JavaSparkContext context) throws InterruptedException {
    long start = System.nanoTime();
    while (System.nanoTime() - start < PATIENCE.toNanos()) {
      SortedMap<String, ProcessHandle> found = new TreeMap<>();
      for (Tuple2<String, Long> answer : ask(context)) {
        ProcessHandle.current()
            .descendants()
            .filter(child -> child.pid() == answer._2())
            .forEach(child -> found.put(answer._1(), child));
      }
      if (found.size() == LoopbackCluster.EXECUTORS) {
        return new Executors(found);
      }
      Thread.sleep(POLL_MILLIS);
    }
    throw new IllegalStateException("the executors did not start");
  }

  private static List<Tuple2<String, Long>> ask(JavaSparkContext context) {
    int tasks = LoopbackCluster.EXECUTORS;
    return context
        .parallelize(Collections.nCopies(tasks, 0), tasks)
        .map(unused -> new Tuple2<>(SparkEnv.get().executorId(), ProcessHandle.current().pid()))
        .collect();
  }

  String id(int number) {
    return List.copyOf(processes.keySet()).get(number);
  }

  /** Sends SIGKILL. */
  void kill(String id) {
    process(id).destroyForcibly();
  }

  /** Sends SIGSTOP. As with a machine that is cut off, its connections stay open and silent. */
  void freeze(String id) {
    try {
      new ProcessBuilder("sh", "-c", "kill -STOP " + process(id).pid()).start().onExit().join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ProcessHandle process(String id) {
    return Objects.requireNonNull(processes.get(id));
  }
}
