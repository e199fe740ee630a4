package io.sparket.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FactoringTest {
  @Test
  void factorsThirtyFive() {
    assertThat(ExampleRun.of("shor 35 --seed 1").out())
        .containsSubsequence("/2^13", "gives a factor", "35 = 5 x 7");
  }

  @Test
  void aSharedFactorNeverEndsTheSearch() {
    assertThat(
            IntStream.range(0, 6).mapToObj(seed -> ExampleRun.of("shor 15 --seed " + seed).out()))
        .allSatisfy(out -> assertThat(out).containsPattern("gives a factor\\R15 = 3 x 5"))
        .anySatisfy(out -> assertThat(out).contains("by luck; drawing again"));
  }

  @Test
  void saysWhenNoQuantumStepIsNeeded() {
    assertThat(ExampleRun.of("shor 49").out()).contains("no quantum step", "49 = 7 x 7");
  }

  @Test
  void refusesWhatHasNoFactors() {
    ExampleRun.of("shor 13").assertRefused("13 is prime");
    ExampleRun.of("shor 1").assertRefused("N must be a whole number from 4");
  }
}
