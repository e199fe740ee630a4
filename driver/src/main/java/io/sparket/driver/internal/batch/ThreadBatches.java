package io.sparket.driver.internal.batch;

import io.sparket.driver.internal.placement.Placement;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.state.Workers;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.apache.spark.deploy.worker.Worker;
import org.jspecify.annotations.Nullable;

/** Batches that some threads of this process take in turn. */
public record ThreadBatches(int slots, BooleanSupplier isCancelled) implements Batches {
  private final class OnThread implements Worker {
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final IntConsumer progress;
    private final int threads;
    private int done;

    OnThread(IntConsumer progress, int threads) {
      this.progress = progress;
      this.threads = threads;
    }

    @Override
    public ExtendedSimulator simulator(SimulatorOptions options) {
      return ExtendedSimulator.of(
          LocalSimulator.create(
              options.withThreads(threads).withProgress(gates -> requireRunning())));
    }

    @Override
    public double stateBytes() {
      return ThreadBatches.this.stateBytes();
    }

    @Override
    public void requireRunning() {
      if (failure.get() != null || isCancelled.getAsBoolean()) {
        throw new CancellationException("the work was stopped");
      }
    }

    @Override
    public synchronized void finishedOne() {
      progress.accept(++done);
    }
  }

  @Override
  public String engine() {
    return "local";
  }

  @Override
  public double stateBytes() {
    return Placement.taskBytes(HeapRoom.availableBytes(), slots);
  }

  @Override
  public <R extends Serializable> List<R> run(int[] numbers, Batch<R> batch, IntConsumer progress)
      throws IOException {
    List<int[]> slices = slices(numbers);
    OnThread worker = new OnThread(progress, Math.max(1, slots / Math.max(1, slices.size())));
    Map<Integer, R> results = new ConcurrentSkipListMap<>();
    Workers.run(
        slots,
        slices.size(),
        (thread, slice) -> {
          try {
            worker.requireRunning();
            results.put(slice, batch.run(slices.get(slice), worker));
          } catch (IOException | RuntimeException | Error e) {
            // The first failure stops the other threads, and is the one to report.
            worker.failure.compareAndSet(null, e);
          }
        });
    Throwable failure = worker.failure.get();
    if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    }
    return List.copyOf(results.values());
  }
}
