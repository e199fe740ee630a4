package io.sparket.driver.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import org.junit.jupiter.api.Test;

class CountingBackendTest {
  private static final int QUBITS = 12;
  private static final Cluster CLUSTER =
      new Cluster(new Format(Precision.DOUBLE, 0, 6, 6), 1, 2, 1, 1L << 30, 0.6, 1L << 34, 1 << 26);

  private final Usage usage = new Usage();

  private CountingBackend backend() {
    return new CountingBackend("spark", new Budget(CLUSTER, 4), usage);
  }

  private static void entangle(CountingBackend backend) {
    Simulator simulator = backend.simulator(SimulatorOptions.defaults());
    simulator.allocate(QUBITS);
    RandomGates source = new RandomGates(7, QUBITS);
    for (int round = 0; round < 4; round++) {
      CircuitFamily.entangler(source).forEach(simulator::apply);
    }
    simulator.statistics();
  }

  @Test
  void aBackendCountsExchangesWithItsForksButNotWithTheRestOfTheJob() {
    CountingBackend first = backend();
    entangle(first);
    long alone = first.exchanges();
    CountingBackend second = backend();
    entangle(second);

    assertThat(alone).isPositive();
    assertThat(first.exchanges()).isEqualTo(alone);
    assertThat(second.exchanges()).isEqualTo(alone);
    assertThat(first.fork().orElseThrow().exchanges()).isEqualTo(alone);
  }
}
