package io.sparket.driver.internal.placement;

import io.sparket.driver.Plan;
import io.sparket.driver.internal.report.PlanReport;
import io.sparket.driver.internal.report.ReportFormat;
import io.sparket.kernels.Statistics;
import io.sparket.library.internal.tree.JsonOutput;
import java.util.List;
import java.util.function.UnaryOperator;

/** A plan, from the counts of a run on {@link CountingBackend}s. */
record CountedPlan(
    int qubits,
    Statistics statistics,
    Usage usage,
    PlannedExecutors hosts,
    Budget budget,
    String sparkSubmit,
    List<String> notes)
    implements Plan {
  private boolean isLocal() {
    return statistics.engine().equals("local");
  }

  @Override
  public double stateBytes() {
    return budget.stateBytes(usage.peakBits());
  }

  @Override
  public int executors() {
    return hosts.count();
  }

  @Override
  public int executorCores() {
    return hosts.cores();
  }

  @Override
  public double executorMemoryBytes() {
    return (double) hosts.memoryBytes();
  }

  @Override
  public double memoryBytes() {
    return isLocal() ? usage.peakBytes() : budget.workingBytes(usage.peakBits());
  }

  @Override
  public int threadsPerTask() {
    return budget.threads();
  }

  @Override
  public double diskBytes() {
    boolean inMemory = isLocal() || budget.cachesInMemory(usage.peakBits(), usage.peakBytes());
    return budget.partitions() == 1 && inMemory
        ? 0
        : budget.diskBytes(usage.peakBits(), usage.peakBytes() - stateBytes());
  }

  @Override
  public double shuffledBytes() {
    return usage.shuffledBytes();
  }

  @Override
  public String toJson() {
    return JsonOutput.text(
        out -> PlanReport.write(this, UnaryOperator.identity(), ReportFormat.JSON, out));
  }

  @Override
  public String toString() {
    return toJson();
  }
}
