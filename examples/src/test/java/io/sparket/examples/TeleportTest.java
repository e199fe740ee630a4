package io.sparket.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TeleportTest {
  @Test
  void theStateArrivesAfterEachOfTheFourOutcomes() {
    double[] bloch = {Math.sin(2) * Math.cos(0.7), -Math.sin(2) * Math.sin(0.7), Math.cos(2)};
    Set<String> outcomes = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      ExampleRun run = ExampleRun.of("teleport 2 -0.7 --seed " + seed);
      assertThat(run.rows())
          .hasSize(2)
          .allSatisfy(row -> assertThat(row).containsExactly(bloch, within(1e-6)));
      outcomes.add(run.out().lines().toList().get(1));
    }
    assertThat(outcomes).hasSize(4);
  }
}
