package io.sparket.driver;

import io.sparket.driver.internal.spark.SparkBackend;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.Engine;
import java.util.OptionalInt;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * Creates simulators whose state is split over the executors of a Spark session.
 *
 * <p>Creating one waits for the executors and runs a small job on them. Each task uses {@link
 * SimulatorOptions#threads()} threads, or else {@code spark.task.cpus}. Closing a simulator deletes
 * its shuffles and cached blocks, and leaves the session running.
 */
public final class SparkSimulator {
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
    return create(session, options, OptionalInt.of(partitions));
  }

  private static Simulator create(
      SparkSession session, SimulatorOptions options, OptionalInt partitions) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(session.sparkContext());
    return new Engine(SparkBackend.create(context, options, partitions), options);
  }
}
