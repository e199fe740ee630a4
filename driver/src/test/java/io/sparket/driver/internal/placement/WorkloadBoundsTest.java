package io.sparket.driver.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.engine.Engine;
import io.sparket.kernels.internal.query.Expectations;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Format;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A planner that wastes passes or exchanges still gives right answers, so only these bounds notice
 * it. They lie about a tenth above the counts, and small numbers of exchanges are exact. Lower them
 * when the planner improves.
 */
class WorkloadBoundsTest {
  /** Eight lanes and tiles of 512 KiB, whatever this machine has. */
  private static final Format FORMAT = new Format(Precision.DOUBLE, 3, 15, 22);

  private static final Cluster CLUSTER =
      new Cluster(FORMAT, 1, 2, 1, 64L << 30, 0.6, 1L << 40, 1L << 30);

  private record Counts(long passes, long exchanges) {}

  /** Adds the passes that read expectation values, which the statistics leave out. */
  private static Counts count(Workload workload, int partitions) {
    Backend backend = new CountingBackend("spark", new Budget(CLUSTER, partitions), new Usage());
    AtomicLong readings = new AtomicLong();
    InvocationHandler watch =
        (proxy, method, arguments) -> {
          if (arguments != null && arguments[0] instanceof Expectations query) {
            readings.addAndGet(query.passes().size());
          }
          return method.invoke(backend, arguments);
        };
    Backend watched =
        (Backend)
            Proxy.newProxyInstance(
                Backend.class.getClassLoader(), new Class<?>[] {Backend.class}, watch);
    try (Simulator simulator = new Engine(watched, SimulatorOptions.defaults().withSeed(1))) {
      workload.runOn(simulator);
      Statistics statistics = simulator.statistics();
      return new Counts(statistics.passes() + readings.get(), statistics.exchanges());
    }
  }

  @ParameterizedTest
  @CsvSource({
    // Workload, passes in one partition, passes in eight, exchanges in eight.
    "RANDOM_CIRCUIT, 11, 14, 1",
    "FOURIER, 6, 8, 0",
    "QUANTUM_VOLUME, 22, 26, 6",
    "ISING_STEPS, 14, 19, 3",
    "HEISENBERG_STEPS, 12, 15, 1",
    "MOLECULE_STEP, 41, 45, 6",
    "HEISENBERG_ENERGY, 7, 8, 1",
    "MOLECULE_ENERGY, 41, 42, 3",
    "HEISENBERG_PRODUCTS, 21, 22, 6",
    "MOLECULE_PRODUCTS, 157, 142, 10"
  })
  void aWorkloadTakesFewPassesAndExchanges(
      Workload workload, long passes, long splitPasses, long exchanges) {
    Counts split = count(workload, 8);
    assertThat(count(workload, 1).passes()).as("passes").isBetween(1L, passes);
    assertThat(split.passes()).as("passes in 8 partitions").isBetween(1L, splitPasses);
    assertThat(split.exchanges()).as("exchanges").isLessThanOrEqualTo(exchanges);
  }
}
