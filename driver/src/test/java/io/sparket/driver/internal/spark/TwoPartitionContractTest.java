package io.sparket.driver.internal.spark;

import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.Engine;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.testing.SimulatorContract;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Scalar kernels on tiny tiles and slabs, cached on disk, in a session set up for other work. */
class TwoPartitionContractTest extends SimulatorContract {
  @RegisterExtension
  static final TestSpark SPARK =
      TestSpark.own(
          "local[2]",
          Map.of(
              "spark.serializer", "org.apache.spark.serializer.KryoSerializer",
              "spark.shuffle.compress", "true",
              "spark.rdd.compress", "true"));

  @Override
  protected Simulator create(SimulatorOptions options) {
    return new Engine(SPARK.backend(new Format(precision(), 0, 4, 6), 2, 0, 1 << 26), options);
  }

  @Override
  protected int circuits() {
    return 2;
  }

  @Override
  protected int maxQubits() {
    return 9;
  }

  @Override
  protected int gates() {
    return 30;
  }

  @Override
  protected int queryQubits() {
    return 6;
  }

  @Override
  protected int trials() {
    return 1;
  }
}
