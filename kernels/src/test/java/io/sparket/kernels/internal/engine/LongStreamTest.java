package io.sparket.kernels.internal.engine;

import static io.sparket.kernels.testing.StateAssertions.assertSameState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.plan.CostModel;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams that outlast the planner's window, and states too large for the reference. */
class LongStreamTest {
  private static final double TOLERANCE = 1e-10;

  private static List<Gate> inverse(List<Gate> gates) {
    List<Gate> inverse = new ArrayList<>(gates.stream().map(Gate::adjoint).toList());
    Collections.reverse(inverse);
    return inverse;
  }

  private static void assertGivesTheReference(List<Gate> gates, int qubits, int... partitionBits) {
    ReferenceState reference = ReferenceState.after(qubits, gates);
    for (int bits : partitionBits) {
      try (Simulator simulator = Engines.create(Precision.DOUBLE, bits, qubits)) {
        simulator.apply(gates.stream());
        assertSameState(simulator, reference, TOLERANCE, bits + " partition bits");
      }
    }
  }

  @Test
  void aStreamOfSeveralWindowsGivesTheReferenceState() {
    RandomGates source = new RandomGates(1, 9);
    List<Gate> gates = new ArrayList<>(CircuitFamily.LAYERS.circuit(source, 12_000));
    gates.addAll(CircuitFamily.BLOCKS.circuit(source, 4000));
    gates.addAll(CircuitFamily.PERMUTATIONS.circuit(source, 4000));
    assertGivesTheReference(gates, 9, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aLongStreamIsUndoneByItsInverse(int partitionBits) {
    RandomGates source = new RandomGates(2, 11);
    List<Gate> start = CircuitFamily.entangler(source);
    List<Gate> gates = CircuitFamily.LAYERS.circuit(source, 10_000);
    try (Simulator simulator = Engines.create(Precision.DOUBLE, partitionBits, 11)) {
      simulator.apply(Stream.of(start, gates, inverse(gates)).flatMap(List::stream));
      assertSameState(simulator, ReferenceState.after(11, start), TOLERANCE, "there and back");
    }
  }

  @Test
  void windowsOfNothingButDiagonalsRun() {
    RandomGates source = new RandomGates(3, 9);
    List<Gate> gates = new ArrayList<>(CircuitFamily.entangler(source));
    for (int i = 0; i < 2 * CostModel.WINDOW; i++) {
      gates.add(source.sometimesControlled(source.diagonal(source.distinct(3))));
    }
    gates.addAll(CircuitFamily.entangler(source));
    assertGivesTheReference(gates, 9, 0, 1);
  }

  @Test
  void longStretchesOnSeparateRegistersRun() {
    List<Gate> gates = new ArrayList<>();
    RandomGates first = new RandomGates(4, 3);
    for (int i = 0; i < CostModel.WINDOW / 4; i++) {
      gates.add(first.dense(List.of(i % 3, (i + 1) % 3)));
    }
    for (int i = 0; i < CostModel.WINDOW / 2; i++) {
      gates.add(first.dense(List.of(3 + i % 3, 3 + (i + 1) % 3)));
    }
    Backend backend = new InMemoryPartitions(Engines.tiny(Precision.DOUBLE), 3);
    try (Simulator simulator = new Engine(backend, SimulatorOptions.defaults())) {
      simulator.allocate(6);
      simulator.apply(gates.stream());
      assertSameState(simulator, ReferenceState.after(6, gates), TOLERANCE, "two registers");
      assertThat(simulator.statistics().exchanges()).isLessThan(4);
    }
  }

  @Test
  void aStateOfManyRealTilesIsUndoneByTheInverse() {
    RandomGates source = new RandomGates(5, 22);
    List<Gate> gates = new ArrayList<>(CircuitFamily.entangler(source));
    gates.addAll(CircuitFamily.LAYERS.circuit(source, 60));
    gates.addAll(CircuitFamily.ROTATIONS.circuit(source, 10));
    try (Simulator simulator = LocalSimulator.create()) {
      simulator.allocate(22);
      simulator.apply(gates.stream());
      // Asking also keeps the two halves from cancelling before they have run.
      assertThat(simulator.amplitudes(0).get(0).abs()).isLessThan(0.1);
      simulator.apply(inverse(gates).stream());
      assertThat(simulator.amplitudes(0).get(0).minus(Complex.ONE).abs()).isLessThan(TOLERANCE);
      assertThat(simulator.probabilities()[0]).isCloseTo(1, within(TOLERANCE));
    }
  }
}
