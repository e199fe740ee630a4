package io.sparket.driver;

import io.sparket.driver.internal.placement.Budget;
import io.sparket.driver.internal.placement.Cluster;
import io.sparket.driver.internal.spark.Deployment;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Creates simulators whose state is split over the executors of a Spark session.
 *
 * <p>Creating one waits for the executors and runs a small job on them; settings that would make it
 * slow are logged once for each application. Each task uses {@link SimulatorOptions#threads()}
 * threads, or else {@code spark.task.cpus} and any cores that the partitions leave idle. Closing a
 * simulator deletes its shuffles and cached blocks, and leaves the session running.
 */
public final class SparkSimulator {
  private static final Logger LOG = LoggerFactory.getLogger(SparkSimulator.class);
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  private SparkSimulator() {}

  /** Returns a simulator with at least four partitions for each task that can run at once. */
  public static Simulator create(SparkSession session, SimulatorOptions options) {
    return create(session, options, OptionalInt.empty());
  }

  /**
   * Returns a simulator with the given number of partitions. Fewer need fewer exchanges; more need
   * less heap.
   *
   * @throws IllegalArgumentException unless {@code partitions} is a power of two, from 1 to 2^20
   */
  public static Simulator create(SparkSession session, SimulatorOptions options, int partitions) {
    if (partitions < 1 || partitions > Budget.MAX_PARTITIONS || Integer.bitCount(partitions) != 1) {
      throw new IllegalArgumentException(
          "the partition count must be a power of two from 1 to %d, but is %d"
              .formatted(Budget.MAX_PARTITIONS, partitions));
    }
    return create(session, options, OptionalInt.of(partitions));
  }

  private static Simulator create(
      SparkSession session, SimulatorOptions options, OptionalInt partitions) {
    SparkContext context = session.sparkContext();
    Deployment deployment =
        Deployment.survey(JavaSparkContext.fromSparkContext(context), options.precision());
    if (deployment.warning().isPresent() && WARNED.add(context.applicationId())) {
      LOG.warn(deployment.warning().get());
    }
    Cluster cluster = deployment.cluster();
    return deployment.simulator(
        options, new Budget(cluster, partitions.orElse(cluster.defaultPartitions())));
  }
}
