package io.sparket.driver.internal.spark;

import io.sparket.driver.SparkSimulator;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.testing.SimulatorContract;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Single precision on 256 partitions, where Spark switches to its sorting shuffle writer. */
class ManyPartitionContractTest extends SimulatorContract {
  @RegisterExtension static final TestSpark SPARK = new TestSpark("local[2]", Map.of());

  @Override
  protected Simulator create(SimulatorOptions options) {
    return SparkSimulator.create(SPARK.session(), options, 256);
  }

  @Override
  protected Precision precision() {
    return Precision.SINGLE;
  }

  @Override
  protected int circuits() {
    return 1;
  }

  @Override
  protected int maxQubits() {
    return 14;
  }

  @Override
  protected int gates() {
    return 6;
  }

  @Override
  protected int queryQubits() {
    return 4;
  }

  @Override
  protected int trials() {
    return 1;
  }
}
