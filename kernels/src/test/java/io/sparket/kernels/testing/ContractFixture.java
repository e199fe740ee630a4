package io.sparket.kernels.testing;

import io.sparket.kernels.Gate;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import java.util.List;

/** What a subclass of {@link SimulatorContract} supplies, and the sizes that it may scale. */
public abstract class ContractFixture {
  /** Returns a new simulator with these options. */
  protected abstract Simulator create(SimulatorOptions options);

  protected Precision precision() {
    return Precision.DOUBLE;
  }

  /** Returns how many circuits of each family are run. */
  protected int circuits() {
    return 12;
  }

  /** Returns the width of each family's first circuit; later ones cycle down to one qubit. */
  protected int maxQubits() {
    return 12;
  }

  /** Returns the gates in a random circuit. */
  protected int gates() {
    return 60;
  }

  /** Returns the width, at least 4, of the states that are measured and questioned. */
  protected int queryQubits() {
    return Math.min(maxQubits(), 9);
  }

  /** Returns how many states each test of a measurement or a question tries. */
  protected int trials() {
    return 4;
  }

  final double tolerance() {
    return StateAssertions.tolerance(precision());
  }

  final SimulatorOptions options(long seed) {
    return SimulatorOptions.defaults().withPrecision(precision()).withSeed(seed);
  }

  /** Returns a simulator and a reference, both in |0…0⟩. */
  final Twin twin(long seed, int qubits) {
    Simulator simulator = create(options(seed));
    simulator.allocate(qubits);
    return new Twin(
        simulator, new ReferenceState(qubits), new RandomGates(seed, qubits), seed, tolerance());
  }

  /** Returns twins in which every qubit is entangled. */
  final Twin entangled(long seed) {
    Twin twin = twin(seed, queryQubits());
    twin.apply(CircuitFamily.entangler(twin.source()));
    return twin;
  }

  /** Returns entangled twins, or for odd seeds ones with some qubits still in basis states. */
  final Twin varied(long seed) {
    if (seed % 2 == 0) {
      return entangled(seed);
    }
    Twin twin = twin(seed, queryQubits());
    twin.apply(CircuitFamily.MOSTLY_CLASSICAL.circuit(twin.source(), 3 * queryQubits()));
    return twin;
  }

  /** A simulator beside the reference that it should equal. */
  record Twin(
      Simulator simulator,
      ReferenceState reference,
      RandomGates source,
      long seed,
      double tolerance)
      implements AutoCloseable {
    void apply(Gate gate) {
      simulator.apply(gate);
      reference.apply(gate);
    }

    void apply(List<Gate> gates) {
      simulator.apply(gates.stream());
      gates.forEach(reference::apply);
    }

    void applyRandom(int count) {
      for (int i = 0; i < count; i++) {
        apply(source.any());
      }
    }

    Result measure(PauliString observable) {
      Result outcome = simulator.measure(observable);
      reference.collapse(observable, outcome);
      return outcome;
    }

    Twin fork() {
      return new Twin(simulator.fork().orElseThrow(), reference.copy(), source, seed, tolerance);
    }

    void assertSame() {
      String context = "seed " + seed + ", " + reference.qubits() + " qubits";
      StateAssertions.assertSameState(simulator, reference, tolerance, context);
    }

    @Override
    public void close() {
      simulator.close();
    }
  }
}
