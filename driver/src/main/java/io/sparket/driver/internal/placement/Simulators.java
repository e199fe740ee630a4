package io.sparket.driver.internal.placement;

import io.sparket.driver.internal.batch.Batches;
import io.sparket.driver.internal.batch.ThreadBatches;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.sector.SectorEngine;
import io.sparket.kernels.internal.state.Shards;
import java.util.Optional;

/** A started source of simulators for one job. */
public interface Simulators extends AutoCloseable {
  /** Returns a new simulator. */
  ExtendedSimulator create(SimulatorOptions options);

  /** Returns the way to run several smaller simulations at once on the same cores, if any. */
  default Optional<Batches> batches() {
    return Optional.empty();
  }

  @Override
  default void close() {}

  /** Returns simulators in this process that store one sector. */
  static Simulators inSector(SectorSpace space, int threads) {
    return options ->
        new SectorEngine(
            space, Shards.preferredFormat(options.precision()), options.withThreads(threads));
  }

  /** Returns simulators in this process. */
  static Simulators local(RunSite site) {
    return new Simulators() {
      @Override
      public ExtendedSimulator create(SimulatorOptions options) {
        return ExtendedSimulator.of(LocalSimulator.create(options.withThreads(site.threads())));
      }

      @Override
      public Optional<Batches> batches() {
        return Optional.of(
            new ThreadBatches(site.threads(), site.options().cancellation().orElse(() -> false)));
      }
    };
  }
}
