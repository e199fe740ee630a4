package io.sparket.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.internal.engine.Engines;
import io.sparket.kernels.internal.state.BufferedAmplitudes;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import io.sparket.kernels.testing.Serial;
import io.sparket.kernels.testing.StateAssertions;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StateArraysTest {
  private static double[] flat(ReferenceState state, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(state::amplitude)
        .flatMapToDouble(z -> DoubleStream.of(z.re(), z.im()))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"DOUBLE, 0", "SINGLE, 0", "DOUBLE, 2", "SINGLE, 4"})
  void readsAnyRangeOfAnyState(Precision precision, int partitionBits) {
    for (int seed = 0; seed < 12; seed++) {
      RandomGates random = new RandomGates(seed, 9);
      List<Gate> gates =
          seed % 2 == 0
              ? Stream.generate(random::any).limit(30).toList()
              : CircuitFamily.MOSTLY_CLASSICAL.circuit(random, 25);
      ReferenceState expected = ReferenceState.after(9, gates);
      double tolerance = StateAssertions.tolerance(precision);
      try (Simulator simulator = Engines.create(precision, partitionBits, 9)) {
        simulator.apply(gates.stream());
        assertThat(StateArrays.read(simulator))
            .containsExactly(flat(expected, 0, 512), within(tolerance));
        int first = random.below(512);
        int count = random.below(513 - first);
        double[] padded = new double[2 * count + 3];
        DoubleBuffer buffer = DoubleBuffer.wrap(padded, 1, 2 * count);
        StateArrays.read(simulator, first, buffer);
        assertThat(buffer.position()).isEqualTo(1);
        assertThat(Arrays.copyOfRange(padded, 1, 2 * count + 1))
            .containsExactly(flat(expected, first, first + count), within(tolerance));
        assertThat(padded).startsWith(0.0).endsWith(0.0, 0.0);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aWrittenStateGoesOn(int partitionBits) {
    RandomGates random = new RandomGates(5, 12);
    ReferenceState expected = ReferenceState.after(12, CircuitFamily.entangler(random));
    double[] values = flat(expected, 0, 4096);
    try (Simulator simulator = Engines.create(Precision.DOUBLE, partitionBits, 0)) {
      StateArrays.write(
          simulator,
          DoubleBuffer.wrap(values, 0, 10),
          DoubleBuffer.allocate(0),
          DoubleBuffer.wrap(values, 10, 8182));
      assertThat(StateArrays.read(simulator)).containsExactly(values, within(0.0));
      Arrays.fill(values, 0);
      for (int i = 0; i < 10; i++) {
        Gate gate = random.any();
        simulator.apply(gate);
        expected.apply(gate);
      }
      StateAssertions.assertSameState(simulator, expected, 1e-11, "after writing");
    }
  }

  @Test
  void readsAcrossBlocksAtTheTopOfAWideRegister() {
    try (Simulator simulator = LocalSimulator.create()) {
      simulator.allocate(63);
      IntStream.range(0, 63).forEach(qubit -> simulator.apply(Gates.x(qubit)));
      simulator.apply(Gates.ry(1, 14));
      double[] expected = new double[40_000];
      expected[39_998] = Math.cos(0.5);
      expected[39_998 - (2 << 14)] = -Math.sin(0.5);
      double[] actual = new double[expected.length];
      StateArrays.read(simulator, Long.MAX_VALUE - 19_999, DoubleBuffer.wrap(actual));
      assertThat(actual).containsExactly(expected, within(1e-15));
      assertThatThrownBy(() -> StateArrays.read(simulator)).isInstanceOf(RefusalException.class);
    }
  }

  @Test
  void correctsRoundingAndRefusesTheRestWithoutHarm() {
    try (Simulator simulator = LocalSimulator.create()) {
      simulator.allocate(2);
      StateArrays.write(simulator, new double[] {0, 0, 0, 1.00001});
      Map.of(
              "squared norm is 2.0", new double[] {1, 0, 1, 0},
              "finite", new double[] {Double.NaN, 0},
              "there are 3", new double[] {1, 0, 0, 0, 0, 0},
              "there are 0", new double[0],
              "two numbers", new double[] {1})
          .forEach(
              (message, values) ->
                  assertThatThrownBy(() -> StateArrays.write(simulator, values))
                      .isInstanceOf(IllegalArgumentException.class)
                      .hasMessageContaining(message));
      for (long first : new long[] {-1, 3, Long.MAX_VALUE}) {
        assertThatThrownBy(() -> StateArrays.read(simulator, first, DoubleBuffer.allocate(4)))
            .hasMessageContaining("states 0 to 3");
      }
      assertThat(StateArrays.read(simulator))
          .containsExactly(new double[] {0, 0, 0, 1, 0, 0, 0, 0}, within(1e-15));
    }
  }

  @Test
  void buffersCanTravelAsAnySourceMust() throws Exception {
    double[] copy = new double[2];
    Serial.copy(new BufferedAmplitudes(List.of(DoubleBuffer.wrap(new double[] {1, 2, 3, 4}))))
        .copy(1, copy);
    assertThat(copy).containsExactly(3, 4);
  }
}
