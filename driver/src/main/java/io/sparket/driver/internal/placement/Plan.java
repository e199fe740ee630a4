package io.sparket.driver.internal.placement;

import io.sparket.kernels.Statistics;
import java.util.List;

/**
 * What a job would take.
 *
 * @param statistics what the run would report
 * @param sparkSubmit a shell command that runs it
 * @param notes what a reader must know to trust the figures
 */
public record Plan(
    int qubits,
    Statistics statistics,
    Usage usage,
    PlannedExecutors executors,
    Budget budget,
    String sparkSubmit,
    List<String> notes) {

  boolean isLocal() {
    return statistics.engine().equals("local");
  }

  double stateBytes() {
    return budget.stateBytes(usage.peakBits());
  }

  /** Tells whether the state stays in the heaps between questions, and not on disk. */
  boolean inMemory() {
    return isLocal() || budget.cachesInMemory(usage.peakBits(), usage.peakBytes());
  }

  /** Returns the heap that amplitudes must have on each executor. */
  double memoryBytes() {
    return isLocal() ? usage.peakBytes() : budget.workingBytes(usage.peakBits());
  }

  /** Returns the scratch disk of all hosts together. */
  double diskBytes() {
    return budget.partitions() == 1 && inMemory()
        ? 0
        : budget.diskBytes(usage.peakBits(), usage.peakBytes() - stateBytes());
  }
}
