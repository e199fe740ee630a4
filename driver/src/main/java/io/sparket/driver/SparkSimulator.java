package io.sparket.driver;

import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import org.apache.spark.sql.SparkSession;

/** Creates simulators whose state is split over the executors of a Spark session. */
public final class SparkSimulator {
  private SparkSimulator() {}

  /** Returns a simulator with a partition count that suits the executors. */
  public static Simulator create(SparkSession session, SimulatorOptions options) {
    throw new UnsupportedOperationException("the Spark backend is not built yet");
  }

  /** Returns a simulator with the given number of partitions, a power of two. */
  public static Simulator create(SparkSession session, SimulatorOptions options, int partitions) {
    throw new UnsupportedOperationException("the Spark backend is not built yet");
  }
}
