package io.sparket.driver.internal.batch;

import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/** Runs numbered, independent work in batches of neighbouring numbers, each with whole states. */
public interface Batches {
  /** Enough batches for each slot that work of unequal cost still ends at about the same time. */
  int WAVES = 16;

  /** Bounds what a lost task repeats, and leaves work for executors that join later. */
  int MOST_IN_A_BATCH = 256;

  /** The work on some numbers. It may travel to an executor. */
  interface Batch<R extends Serializable> extends Serializable {
    R run(int[] numbers, Worker worker) throws IOException;
  }

  /** What a batch has to work with. */
  interface Worker {
    /** Returns a new simulator on this worker's cores. */
    ExtendedSimulator simulator(SimulatorOptions options);

    /** Returns the memory for its states. */
    double stateBytes();

    /** Throws {@link CancellationException} if the work has been stopped. */
    void requireRunning();

    /** Counts one number as done. */
    void finishedOne();
  }

  /** Returns the engine to name in the statistics. */
  String engine();

  /** Returns how many batches run at once. */
  int slots();

  /** Returns the memory for the states of each. */
  double stateBytes();

  /**
   * Returns the result of each batch, in the order of the numbers.
   *
   * @param progress takes how many numbers are done
   */
  <R extends Serializable> List<R> run(int[] numbers, Batch<R> batch, IntConsumer progress)
      throws IOException;

  /** Cuts numbers into batches. */
  default List<int[]> slices(int[] numbers) {
    long size = numbers.length;
    long count = Math.min(size, Math.max((long) WAVES * slots(), size / MOST_IN_A_BATCH));
    List<int[]> slices = new ArrayList<>();
    for (int slice = 0; slice < count; slice++) {
      slices.add(
          Arrays.copyOfRange(
              numbers, (int) (size * slice / count), (int) (size * (slice + 1) / count)));
    }
    return slices;
  }
}
