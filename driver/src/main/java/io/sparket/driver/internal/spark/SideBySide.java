package io.sparket.driver.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;

/** Runs numbered pieces of work that share no state as the tasks of one Spark job. */
public final class SideBySide {
  /** Enough for a slow executor to be given less, and few enough to cost nothing. */
  private static final int TASKS_A_CORE = 8;

  private SideBySide() {}

  /** Returns the results of pieces 0 to {@code count - 1}, in order. A piece may run twice. */
  public static <R extends Serializable> List<R> run(
      JavaSparkContext context, int count, Function<Integer, R> work) {
    int tasks = Math.min(count, TASKS_A_CORE * context.defaultParallelism());
    List<byte[]> results =
        context
            .parallelize(IntStream.range(0, count).boxed().toList(), tasks)
            .map(number -> Serialized.of(work.call(number)).bytes())
            .collect();
    return results.stream().map(bytes -> new Serialized<R>(bytes).value()).toList();
  }
}
