package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.report.Row;
import io.sparket.driver.internal.sweep.Solver.Work;
import io.sparket.kernels.LocalSimulator;
import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;

/**
 * Runs neighbouring points in one Spark task, and returns those that are too large for it. A task
 * that runs twice records the same results twice, which does no harm.
 *
 * @param bytes the task's share of its executor's memory
 */
record BatchTask(
    Batch batch,
    Broadcast<InputBundle> bundles,
    double bytes,
    int threads,
    LongAccumulator recorded,
    CollectionAccumulator<String> warnings)
    implements FlatMapFunction<int[], Integer> {

  @Override
  public Iterator<Integer> call(int[] points) throws IOException {
    Set<String> warned = new HashSet<>();
    Batch.Listener listener =
        new Batch.Listener() {
          @Override
          public void warned(String message) {
            if (warned.size() < SweepRunner.MOST_WARNINGS && warned.add(message)) {
              warnings.add(message);
            }
          }

          @Override
          public void recorded() {
            recorded.add(1);
          }

          @Override
          public boolean stopped() {
            return TaskContext.get().isInterrupted();
          }
        };
    return batch.run(points, bundles.value(), this::runIfSmall, listener).iterator();
  }

  private Optional<List<Row>> runIfSmall(Work work) {
    try {
      return work.fitsIn(bytes)
          ? Optional.of(work.run(options -> LocalSimulator.create(options.withThreads(threads))))
          : Optional.empty();
    } catch (OutOfMemoryError crowded) {
      // The fault may be a neighbour's, so the point gets a turn alone.
      return Optional.empty();
    }
  }
}
