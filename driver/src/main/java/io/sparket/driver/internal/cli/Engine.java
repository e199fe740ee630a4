package io.sparket.driver.internal.cli;

import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;

/** A started source of simulators. */
interface Engine extends AutoCloseable {
  Simulator simulator(SimulatorOptions options);

  @Override
  default void close() {}
}
