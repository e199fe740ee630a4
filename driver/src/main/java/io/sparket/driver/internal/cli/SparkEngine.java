package io.sparket.driver.internal.cli;

import io.sparket.driver.SparkSimulator;
import io.sparket.driver.internal.spark.Sessions;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import java.util.OptionalInt;
import org.apache.spark.sql.SparkSession;

/** The command line's only use of Spark, so that a job in this process loads none of it. */
final class SparkEngine implements Engine {
  private final SparkSession session;
  private final OptionalInt partitions;

  private SparkEngine(SparkSession session, OptionalInt partitions) {
    this.session = session;
    this.partitions = partitions;
  }

  static Engine start(EngineFlags flags, OptionalInt partitions) {
    return new SparkEngine(
        Sessions.open(flags.master(), flags.threads(), flags.settings), partitions);
  }

  @Override
  public Simulator simulator(SimulatorOptions options) {
    return partitions.isPresent()
        ? SparkSimulator.create(session, options, partitions.getAsInt())
        : SparkSimulator.create(session, options);
  }

  @Override
  public void close() {
    session.stop();
  }
}
