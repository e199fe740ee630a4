package io.sparket.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class IsingGeneratorsTest {
  @Test
  void listsFourteenTermsAndReachesTheGroundEnergy() {
    ExampleRun run = ExampleRun.of("ising-generators");
    List<double[]> rows = run.rows();
    assertThat(run.out()).contains("-1.23 X0", "-4.56 Z5 Z6", " 0.00 Z0 Z6", "14 terms");
    assertThat(rows.get(14)[0]).isCloseTo(-28.111177, within(1.1e-6));
  }
}
