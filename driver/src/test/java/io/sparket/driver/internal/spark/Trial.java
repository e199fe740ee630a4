package io.sparket.driver.internal.spark;

import io.sparket.kernels.Gate;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.Engine;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import io.sparket.kernels.testing.StateAssertions;
import java.util.List;

/** A seeded simulation on a backend, followed by the reference. */
final class Trial implements AutoCloseable {
  private static final long SEED = 7;

  private final Simulator simulator;
  private final ReferenceState reference;
  private final RandomGates source;

  Trial(Backend backend, int qubits) {
    this(new Engine(backend, SimulatorOptions.defaults().withSeed(SEED)), qubits);
  }

  Trial(Simulator simulator, int qubits) {
    this.simulator = simulator;
    simulator.allocate(qubits);
    reference = new ReferenceState(qubits);
    source = new RandomGates(SEED, qubits);
  }

  Simulator simulator() {
    return simulator;
  }

  /** Rotates the lowest qubits; from the start that needs no shuffle. */
  Trial rotate(int qubits) {
    for (int qubit = 0; qubit < qubits; qubit++) {
      apply(source.dense(List.of(qubit)));
    }
    return this;
  }

  private void apply(Gate gate) {
    simulator.apply(gate);
    reference.apply(gate);
  }

  /** Applies rounds of gates that move every qubit; each round needs an exchange. */
  Trial entangle(int rounds) {
    for (int round = 0; round < rounds; round++) {
      CircuitFamily.entangler(source).forEach(this::apply);
    }
    return this;
  }

  Trial measure(String factors) {
    PauliString observable = PauliString.parse(factors);
    reference.collapse(observable, simulator.measure(observable));
    return this;
  }

  Trial assertRight() {
    StateAssertions.assertSameState(
        simulator,
        reference,
        StateAssertions.tolerance(simulator.statistics().precision()),
        "on Spark");
    return this;
  }

  @Override
  public void close() {
    simulator.close();
  }
}
