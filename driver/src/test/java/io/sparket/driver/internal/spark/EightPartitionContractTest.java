package io.sparket.driver.internal.spark;

import io.sparket.driver.SparkSimulator;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.testing.SimulatorContract;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The public simulator as it comes: vector kernels, double precision, cached in memory. */
class EightPartitionContractTest extends SimulatorContract {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();

  @Override
  protected Simulator create(SimulatorOptions options) {
    return SparkSimulator.create(SPARK.session(), options, 8);
  }

  @Override
  protected int circuits() {
    return 1;
  }

  @Override
  protected int maxQubits() {
    return 13;
  }

  @Override
  protected int gates() {
    return 40;
  }

  @Override
  protected int queryQubits() {
    return 8;
  }

  @Override
  protected int trials() {
    return 2;
  }
}
