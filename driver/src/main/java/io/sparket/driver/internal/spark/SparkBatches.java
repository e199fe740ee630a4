package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.batch.Batches;
import io.sparket.driver.internal.placement.Cluster;
import io.sparket.driver.internal.placement.Placement;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.util.LongAccumulator;

/** Batches as the tasks of one Spark job. A task may run twice. */
public record SparkBatches(JavaSparkContext context, Cluster cluster) implements Batches {
  private static final long POLL_MILLIS = 250;

  /** A task's simulators are in its executor's process. */
  private record InTask(int threads, double stateBytes, LongAccumulator count)
      implements Worker, Serializable {
    @Override
    public ExtendedSimulator simulator(SimulatorOptions options) {
      return ExtendedSimulator.of(
          LocalSimulator.create(
              options.withThreads(threads).withProgress(gates -> requireRunning())));
    }

    @Override
    public void requireRunning() {
      if (TaskContext.get().isInterrupted()) {
        throw new CancellationException("the task was stopped");
      }
    }

    @Override
    public void finishedOne() {
      count.add(1);
    }
  }

  @Override
  public String engine() {
    return "spark";
  }

  @Override
  public int slots() {
    return cluster.slots();
  }

  @Override
  public double stateBytes() {
    return Placement.taskBytes(
        (double) cluster.heapBytes(), (cluster.slots() - 1) / cluster.executors() + 1);
  }

  @Override
  public <R extends Serializable> List<R> run(int[] numbers, Batch<R> batch, IntConsumer progress)
      throws IOException {
    List<int[]> slices = slices(numbers);
    LongAccumulator count = context.sc().longAccumulator();
    Worker worker = new InTask(cluster.coresPerTask(), stateBytes(), count);
    TaskPayload<Batch<R>> payload = new TaskPayload<>(context, batch);
    Future<List<byte[]>> job =
        context
            .parallelize(slices, slices.size())
            .map(slice -> Serialized.of(payload.open().run(slice, worker)).bytes())
            .setName("Sparket batches")
            .collectAsync();
    try {
      List<byte[]> results =
          await(job, () -> progress.accept((int) Math.min(count.sum(), numbers.length)));
      return results.stream().map(bytes -> new Serialized<R>(bytes).value()).toList();
    } finally {
      job.cancel(true);
      payload.discard();
    }
  }

  private static <T> T await(Future<T> job, Runnable report) throws IOException {
    while (true) {
      try {
        T result = job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        report.run();
        return result;
      } catch (TimeoutException running) {
        report.run();
      } catch (ExecutionException e) {
        Optional<RefusalException> refusal = Causes.find(e, RefusalException.class);
        if (refusal.isPresent()) {
          throw refusal.get();
        }
        throw new IOException(
            "a Spark task failed: " + Causes.root(e).toString().lines().findFirst().orElse(""), e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted");
      }
    }
  }
}
