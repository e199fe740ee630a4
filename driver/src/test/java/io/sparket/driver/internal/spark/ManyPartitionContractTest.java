package io.sparket.driver.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.driver.SparkSimulator;
import io.sparket.kernels.Amplitude;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Single precision on 256 partitions, where Spark switches to its sorting shuffle writer. Each job
 * costs 256 tasks, so this runs only the parts of the contract that the count could break.
 */
class ManyPartitionContractTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();

  private static final int QUBITS = 11;
  private static final SimulatorOptions OPTIONS =
      SimulatorOptions.defaults().withPrecision(Precision.SINGLE).withSeed(5);

  private static Trial trial() {
    return new Trial(SparkSimulator.create(SPARK.session(), OPTIONS, 256), QUBITS);
  }

  @Test
  void exchangesGiveTheReferenceState() {
    try (Trial trial = trial()) {
      // A partition holds three qubits, so one of the four is global.
      trial.rotate(QUBITS).assertRight().rotate(4).assertRight();
      assertThat(trial.simulator().statistics().exchanges()).isPositive();
    }
  }

  @Test
  void aJointMeasurementCollapsesEveryPartition() {
    try (Trial trial = trial()) {
      trial.rotate(QUBITS).measure("X0 Z7 Y10").assertRight();
    }
  }

  @Test
  void theAnswersOfAllPartitionsMergeIntoThoseOfOneProcess() {
    try (Trial split = trial();
        Trial whole = new Trial(LocalSimulator.create(OPTIONS), QUBITS)) {
      Simulator actual = split.rotate(QUBITS).simulator();
      Simulator expected = whole.rotate(QUBITS).simulator();
      assertThat(actual.sample(20)).isEqualTo(expected.sample(20));
      assertThat(actual.top(5).stream().map(Amplitude::index))
          .isEqualTo(expected.top(5).stream().map(Amplitude::index).toList());
      assertThat(actual.probabilities(10, 0, 6))
          .containsExactly(expected.probabilities(10, 0, 6), within(1e-5));
    }
  }
}
