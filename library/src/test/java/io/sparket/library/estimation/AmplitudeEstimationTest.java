package io.sparket.library.estimation;

import static io.sparket.library.Ops.ry;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.BigEndian;
import io.sparket.library.Machine;
import io.sparket.library.Procedure;
import io.sparket.library.Register;
import io.sparket.library.amplification.Grover;
import io.sparket.library.oracle.StateOracle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmplitudeEstimationTest {
  @Test
  void peaksOnTheTwoOutcomesNearestTheAngle() {
    double[] outcomes = distribution(0.3, 5);
    assertThat(outcomes[6]).isCloseTo(0.485138, within(5e-7));
    assertThat(outcomes[26]).isCloseTo(0.485138, within(5e-7));
    assertThat(AmplitudeEstimation.probability(6, 5)).isCloseTo(0.308658, within(5e-7));
    assertThat(AmplitudeEstimation.probability(26, 5)).isCloseTo(0.308658, within(5e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 0.3, 0.55, 0.87, 1})
  void meetsTheErrorBound(double a) {
    double[] outcomes = distribution(a, 5);
    double bound = 2 * PI * Math.sqrt(a * (1 - a)) / 32 + PI * PI / (32 * 32);
    double close =
        IntStream.range(0, 32)
            .filter(y -> Math.abs(AmplitudeEstimation.probability(y, 5) - a) <= bound)
            .mapToDouble(y -> outcomes[y])
            .sum();
    assertThat(close).isGreaterThanOrEqualTo(8 / (PI * PI));
  }

  @Test
  void oneControlQubitGivesTheSameEstimateAndResetsTheRegister() {
    try (Machine machine = Machine.local(SimulatorOptions.defaults().withSeed(2));
        Register qubits = machine.allocate(1)) {
      Procedure<Double> estimation = AmplitudeEstimation.estimate(coin(0.3), 0, qubits, 5);
      long hits =
          IntStream.range(0, 200)
              .filter(run -> Math.abs(machine.run(estimation) - 0.308658) < 5e-7)
              .count();
      assertThat(hits / 200.0).isCloseTo(2 * 0.485138, within(0.05));
    }
  }

  @Test
  void countsMarkedValues() {
    try (Machine machine = Machine.local(SimulatorOptions.defaults().withSeed(2));
        Register qubits = machine.allocate(5)) {
      StateOracle database = Grover.database(1, 6, 11);
      assertThat(16 * machine.run(AmplitudeEstimation.estimate(database, 4, qubits, 7)))
          .isCloseTo(3, within(0.4));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> AmplitudeEstimation.estimate(database, 4, qubits, 0))
          .withMessageContaining("bits must be from 1 to 62");
    }
  }

  private static StateOracle coin(double a) {
    return (flag, qubits) -> ry(2 * Math.asin(Math.sqrt(a)), qubits.get(flag));
  }

  private static double[] distribution(double a, int bits) {
    try (Machine machine = Machine.local()) {
      BigEndian control = machine.allocate(bits).bigEndian();
      machine.apply(AmplitudeEstimation.circuit(coin(a), 0, machine.allocate(1), control));
      return machine.probabilities(control);
    }
  }
}
