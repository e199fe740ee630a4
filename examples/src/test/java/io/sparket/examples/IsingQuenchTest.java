package io.sparket.examples;

import static io.sparket.examples.IsingQuench.FIELD;
import static io.sparket.examples.IsingQuench.INTERVAL;
import static io.sparket.examples.IsingQuench.SPINS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class IsingQuenchTest {
  @Test
  void followsTheFreeFermionSolution() {
    List<double[]> rows = ExampleRun.of("ising-quench 4").rows();
    for (int i = 0; i < 4; i++) {
      assertThat(rows.get(i)[1]).isCloseTo(exact((i + 1) * INTERVAL), within(1e-6));
    }
  }

  /** Each momentum precesses on its own; aligned spins hold both parities, so all πm/N occur. */
  private static double exact(double time) {
    double sum = 0;
    for (int m = 0; m < 2 * SPINS; m++) {
      double k = Math.PI * m / SPINS;
      double energy = Math.sqrt(1 + FIELD * FIELD - 2 * FIELD * Math.cos(k));
      sum += FIELD * Math.pow(Math.sin(k) / energy, 2) * (1 - Math.cos(4 * energy * time));
    }
    return sum / (2 * SPINS);
  }
}
