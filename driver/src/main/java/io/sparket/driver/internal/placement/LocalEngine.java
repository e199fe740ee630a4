package io.sparket.driver.internal.placement;

import io.sparket.driver.internal.job.Tasks;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.HeapRoom;
import java.util.Optional;

/** Simulators in this process, which share this many threads. */
record LocalEngine(int threads) implements Engine {
  @Override
  public Simulator simulator(SimulatorOptions options) {
    return LocalSimulator.create(options.withThreads(threads));
  }

  @Override
  public Optional<Tasks> tasks(double stateBytes, Precision precision) {
    SimulatorOptions options = SimulatorOptions.defaults().withPrecision(precision).withThreads(1);
    return HeapRoom.fits(Tasks.ROOM * stateBytes * threads)
        ? Optional.of(new Tasks.OnThreads(threads, () -> LocalSimulator.create(options)))
        : Optional.empty();
  }
}
