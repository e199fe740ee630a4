package io.sparket.driver.internal.placement;

import io.sparket.driver.Plan;
import io.sparket.driver.internal.report.PlanReport;
import io.sparket.driver.internal.report.ReportFormat;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.library.internal.tree.JsonOutput;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The plan of a job on the sector engine.
 *
 * @param engine "local" or "spark"
 */
record SectorPlan(
    int qubits,
    String engine,
    PlannedExecutors hosts,
    SectorBudget budget,
    String sparkSubmit,
    List<String> notes)
    implements Plan {
  private boolean isLocal() {
    return engine.equals("local");
  }

  @Override
  public Statistics statistics() {
    Format format = budget.split().cluster().format();
    return new Totals(
        engine,
        Shards.kernel(format),
        format.precision(),
        budget.split().partitions(),
        0,
        0,
        0,
        (long) budget.space().size());
  }

  @Override
  public double stateBytes() {
    return budget.sector().bytes();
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
    return isLocal() ? stateBytes() : budget.workingBytes();
  }

  @Override
  public int threadsPerTask() {
    return budget.split().threads();
  }

  @Override
  public double diskBytes() {
    return isLocal() ? 0 : budget.diskBytes();
  }

  @Override
  public double shuffledBytes() {
    return 0;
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
