package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.placement.Budget;
import io.sparket.driver.internal.placement.Cluster;
import io.sparket.driver.internal.placement.SectorBudget;
import io.sparket.driver.internal.spark.shuffle.ShardFactory;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.Engine;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.sector.SectorEngine;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A Spark context whose executors have started and been surveyed.
 *
 * @param warning names the settings that would make jobs slow, with their fixes
 */
public record Deployment(JavaSparkContext context, Cluster cluster, Optional<String> warning) {
  /** Waits for the executors and runs a small job on them. */
  public static Deployment survey(JavaSparkContext context, Precision precision) {
    JobLabel label = new JobLabel(context, List.of(), "survey of the executors");
    try {
      return on(context, ClusterProbe.survey(context, precision));
    } finally {
      label.remove();
    }
  }

  private static Deployment on(JavaSparkContext context, Cluster cluster) {
    // In this JVM the kernels themselves say why they are scalar.
    boolean lacksVectors =
        cluster.format().laneBits() == 0
            && !context.isLocal()
            && ClusterProbe.onEverySlot(context, JvmFlags::hasVectorModule).contains(false);
    return new Deployment(
        context, cluster, SlowSettings.warning(context.getConf(), context.version(), lacksVectors));
  }

  /** Returns a simulator within a budget for this cluster. */
  public Simulator simulator(SimulatorOptions options, Budget budget) {
    return new Engine(backend(options, budget), options);
  }

  /** Returns a simulator that keeps one sector within a budget for this cluster. */
  public SectorEngine inSector(SimulatorOptions options, SectorBudget budget) {
    return inSector(
        options, budget.space(), budget.split(), budget.cachesInMemory(), budget.haloBytes());
  }

  SectorEngine inSector(
      SimulatorOptions options,
      SectorSpace space,
      Budget budget,
      boolean inMemory,
      double haloBytes) {
    ShardFactory factory =
        new ShardFactory(cluster.format(), options.threads().orElse(budget.threads()));
    SharedResources resources = new SharedResources(context, factory, budget);
    return new SectorEngine(
        space,
        cluster.format(),
        options,
        basis -> new SparkPlanes(resources, basis, inMemory, haloBytes));
  }

  /** Returns the backend of a simulator on the full engine. */
  public SparkBackend backend(SimulatorOptions options, Budget budget) {
    int threads = options.threads().orElse(budget.threads());
    return new SparkBackend(context, new ShardFactory(cluster.format(), threads), budget);
  }
}
