package io.sparket.kernels.internal.engine;

import static io.sparket.kernels.testing.StateAssertions.assertSameState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import io.sparket.kernels.testing.StateAssertions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void thousandsOfMeasurementsInSinglePrecisionDoNotDrift(int partitionBits) {
    RandomGates source = new RandomGates(1, 8);
    ReferenceState reference = new ReferenceState(8);
    try (Simulator simulator = Engines.create(Precision.SINGLE, partitionBits, 8)) {
      for (int i = 0; i < 2000; i++) {
        Gate gate = source.dense(source.distinct(2));
        simulator.apply(gate);
        reference.apply(gate);
        PauliString observable =
            i % 2 == 0 ? source.string(2) : PauliString.of(Pauli.Z, source.qubit());
        reference.collapse(observable, simulator.measure(observable));
      }
      assertSameState(simulator, reference, 1e-3, "after the last measurement");
      assertThat(simulator.probabilities()[0]).isCloseTo(1, within(1e-5));
    }
  }

  @ParameterizedTest
  @EnumSource
  void postselectingAnUnlikelyOutcomeLeavesNormOne(Precision precision) {
    double angle = precision == Precision.SINGLE ? 4e-3 : 2e-6;
    try (Simulator simulator = Engines.create(precision, 0, 10)) {
      simulator.apply(CircuitFamily.entangler(new RandomGates(2, 9)).stream());
      simulator.apply(Stream.of(Gates.h(9), Gates.rz(angle, 9)));
      simulator.postselect(PauliString.parse("X9"), Result.ONE);
      assertThat(simulator.probabilities()[0])
          .isCloseTo(1, within(StateAssertions.tolerance(precision)));
    }
  }

  @Test
  void oneSeedGivesTheSameShotsOnAnyNumberOfPartitions() {
    RandomGates source = new RandomGates(3, 12);
    List<Gate> gates = new ArrayList<>(CircuitFamily.entangler(source));
    gates.addAll(CircuitFamily.PERMUTATIONS.circuit(source, 40));
    List<long[]> shots = new ArrayList<>();
    for (int partitionBits : new int[] {0, 1, 3, 6}) {
      try (Simulator simulator = Engines.create(Precision.DOUBLE, partitionBits, 12)) {
        simulator.apply(gates.stream());
        simulator.measure(PauliString.parse("X1 Y7"));
        simulator.measure(11);
        shots.add(simulator.sample(5000));
      }
    }
    assertThat(shots).allSatisfy(each -> assertThat(each).isEqualTo(shots.get(0)));
    assertThat(Arrays.stream(shots.get(0)).distinct().count()).isGreaterThan(100);
  }
}
