package io.sparket.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoinBiasTest {
  @Test
  void printsThePeakEstimateAndItsChance() {
    assertThat(ExampleRun.of("amplitude-estimation --seed 1").rows().get(1))
        .containsExactly(new double[] {0.308658, 2 * 0.485138}, within(1.5e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void aProbabilityOnTheGridIsFoundWithCertainty(double bias) {
    List<double[]> rows = ExampleRun.of("amplitude-estimation " + bias + " 3").rows();
    assertThat(rows.get(1)).containsExactly(bias, 1);
    assertThat(rows.get(2)).containsExactly(bias);
  }

  @Test
  void refusesWhatIsNoProbability() {
    ExampleRun.of("amplitude-estimation 1.5").assertRefused("PROBABILITY must be a number from 0");
  }
}
