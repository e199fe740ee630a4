package io.sparket.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpinFrequencyTest {
  @ParameterizedTest
  @CsvSource({"'', 0.344", "'0.8 ', 0.8"})
  void bothEstimatesAreNearTheFrequency(String arguments, double omega) {
    assertThat(ExampleRun.of("phase-estimation " + arguments + "--seed 1").rows())
        .hasSize(3)
        .allSatisfy(row -> assertThat(row[0]).isCloseTo(omega, within(3e-3)));
  }

  @Test
  void refusesAFrequencyOutsideThePrior() {
    ExampleRun.of("phase-estimation 2").assertRefused("OMEGA must be a number from 0");
  }
}
