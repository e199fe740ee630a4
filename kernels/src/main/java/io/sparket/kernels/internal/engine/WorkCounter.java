package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.kernels.internal.state.Backend;
import java.util.function.LongConsumer;

/** Counts the work of a simulator and its forks, and reports progress. */
final class WorkCounter {

  /** Ops have lost track of their gates, so a batch counts its gates as evenly spread over them. */
  final class Batch {
    private final long gatesBefore = gatesRun;
    private final int ops;
    private final Backend backend;

    private Batch(int ops, Backend backend) {
      this.ops = ops;
      this.backend = backend;
    }

    void report(int opsLeft) {
      long done = gates - (long) ((gates - gatesBefore) * (double) opsLeft / ops);
      if (done > gatesRun) {
        gatesRun = done;
        backend.whenDone(() -> progress.accept(done));
      }
    }
  }

  private final LongConsumer progress;
  private long gates;
  private long gatesRun;
  private long passes;

  WorkCounter(LongConsumer progress) {
    this.progress = progress;
  }

  void countGate() {
    gates++;
  }

  /** Counts gates that an earlier run has applied. */
  void countDone(long earlier) {
    gates += earlier;
    gatesRun += earlier;
  }

  void countPass() {
    passes++;
  }

  Batch startBatch(int ops, Backend backend) {
    return new Batch(ops, backend);
  }

  Statistics snapshot(Backend backend) {
    return new Totals(
        backend.name(),
        backend.kernel(),
        backend.format().precision(),
        1 << backend.partitionBits(),
        gates,
        passes,
        backend.exchanges());
  }
}
