package io.sparket.driver.internal.run;

import io.sparket.driver.internal.batch.Batches;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.library.internal.method.Host;
import io.sparket.library.internal.method.SuppliedHost;
import java.io.Serializable;

/** Does some of a job's independent pieces, on a worker's own simulators. */
record PieceBatch(Host.Pieces pieces, SimulatorOptions options)
    implements Batches.Batch<PieceBatch.Done[]> {
  /** What one piece gave, and what it took. */
  record Done(long[] words, Totals work) implements Serializable {}

  @Override
  public Done[] run(int[] numbers, Batches.Worker worker) {
    Done[] done = new Done[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      SuppliedHost host =
          new SuppliedHost(
              () -> {
                worker.requireRunning();
                return worker.simulator(options);
              });
      done[i] = new Done(pieces.run(numbers[i], host), host.totals());
      worker.finishedOne();
    }
    return done;
  }
}
