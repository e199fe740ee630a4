package io.sparket.driver.internal.placement;

import io.sparket.driver.Plan;
import io.sparket.driver.internal.report.PlanReport;
import io.sparket.driver.internal.report.ReportFormat;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.library.internal.tree.JsonOutput;
import java.util.List;
import java.util.function.UnaryOperator;

/** The plan of a job on the sector engine, in this process. */
record SectorPlan(
    int qubits, double stateBytes, PlannedExecutors here, Statistics statistics, String sparkSubmit)
    implements Plan {
  static Plan of(int qubits, Placement.InSector sector, RunSite site, List<String> arguments) {
    Precision precision = site.options().precision();
    Budget budget = new Budget(site.embedded(), 1);
    PlannedExecutors here = PlannedExecutors.here(budget, sector.bytes());
    Totals statistics =
        new Totals(
            "local",
            Shards.kernel(Shards.preferredFormat(precision)),
            precision,
            1,
            0,
            0,
            0,
            (long) sector.space().size());
    return new SectorPlan(
        qubits,
        sector.bytes(),
        here,
        statistics,
        SubmitLine.here(here, site).running(arguments, budget));
  }

  @Override
  public int executors() {
    return 1;
  }

  @Override
  public int executorCores() {
    return here.cores();
  }

  @Override
  public double executorMemoryBytes() {
    return (double) here.memoryBytes();
  }

  @Override
  public double memoryBytes() {
    return stateBytes;
  }

  @Override
  public int threadsPerTask() {
    return here.cores();
  }

  @Override
  public double diskBytes() {
    return 0;
  }

  @Override
  public double shuffledBytes() {
    return 0;
  }

  @Override
  public List<String> notes() {
    return List.of(
        "The job runs on the sector engine, whose gates and passes are not counted in advance. On Spark,"
            + " the line below included, it runs on the full engine and needs more memory; give `executors` to size that.");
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
