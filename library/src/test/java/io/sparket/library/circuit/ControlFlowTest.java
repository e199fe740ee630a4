package io.sparket.library.circuit;

import static io.sparket.library.circuit.Runs.observing;
import static io.sparket.library.circuit.Runs.qasm3;
import static io.sparket.library.circuit.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How measurements meet loops and subroutines, against distributions in closed form. */
class ControlFlowTest {
  private static final int SHOTS = 20_000;

  @Test
  void finalMeasurementsInLoopsAndSubroutinesComeFromOneSimulation() {
    Circuit circuit =
        qasm3(
            """
            def sample(qubit[3] r) -> bit[3] {
              bit[3] b;
              for int i in [0:2] { h r[i]; b[i] = measure r[i]; }
              return b;
            }
            qubit[3] q; reset q;
            bit[3] c = sample(q);
            """);
    RunResult result = run(circuit, observing("X0 X1 X2").withShots(SHOTS));
    assertThat(result.counts()).hasSize(8);
    assertThat(result.expectations().get(0)).isCloseTo(1, within(1e-12));
    assertThat(result.statistics().gates()).isEqualTo(3);
    assertThat(circuit.gateCount()).isEqualTo(3);
  }

  @Test
  void aResetThatNothingFollowsSplitsNoShots() {
    Circuit circuit =
        qasm3(
            "def take(qubit a) -> bit { bit b = measure a; reset a; return b; }"
                + "qubit[2] q; bit[3] c; h q; c[0] = take(q[0]); c[1] = take(q[1]);"
                + "c[2] = take(q[1]);");
    WatchedSimulators simulators = new WatchedSimulators(100);
    RunResult result = circuit.run(RunRequest.empty().withShots(100), simulators::create);
    assertThat(result.counts()).containsOnlyKeys("000", "001", "010", "011");
    assertThat(simulators.mostOpen).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for int i in [0:1] { h q[0]; c[i] = measure q[0]; }                         | 0.25 | 0.25 | 0.25
          for int i in [0:1] { h q[0]; c[i] = measure q[0]; reset q[0]; }             | 0.25 | 0.25 | 0.25
          h q[0]; for int i in [0:1] c[i] = measure q[0];                             | 0.5  | 0    | 0
          int k = 0; h q[k]; c[0] = measure q[k]; c[1] = c[0]; x q[k];                | 0.5  | 0    | 0
          int k = 0; h q[k]; cx q[k], q[1]; reset q[k]; x q[k]; c = measure q;        | 0    | 0.5  | 0
          h q; bit[2] m = measure q; c = uint(m) % 3;                                 | 0.5  | 0.25 | 0.25
          h q; bit[2] m = measure q; c[m[0]] = m[1];                                  | 0.5  | 0.25 | 0.25
          uint n; bit m = 1; while (m && n < 3) { h q[0]; m = measure q[0]; n += m; } c = n; | 0.5 | 0.25 | 0.125
          h q; c = measure q; while (c == 3) { reset q; h q; c = measure q; }         | 0.33333333 | 0.33333333 | 0.33333334
          h q[0]; c[0] = measure q[0]; if (c[0]) end; h q[1]; c[1] = measure q[1];    | 0.25 | 0.5  | 0.25
          def f(qubit a) -> int { h a; if (measure a) return 1; return 0; } c = f(q[0]) + f(q[1]); | 0.25 | 0.5 | 0.25
          """)
  void outcomesSplitTheShots(String statements, double zero, double one, double two) {
    Circuit circuit = qasm3("qubit[2] q; output bit[2] c;" + statements);
    Map<String, Double> expected =
        Map.of("00", zero, "01", one, "10", two, "11", Math.max(0, 1 - zero - one - two));
    // With no room for a copy, a branch is replayed from the start.
    for (int room : new int[] {100, 1}) {
      Map<String, Long> counts =
          circuit
              .run(RunRequest.empty().withShots(SHOTS), new WatchedSimulators(room)::create)
              .counts();
      expected.forEach(
          (key, p) ->
              assertThat((double) counts.getOrDefault(key, 0L))
                  .as(key)
                  .isCloseTo(SHOTS * p, within(0.01 + 5 * Math.sqrt(SHOTS * p * (1 - p)))));
      assertThat(Runs.counts(circuit, 50)).isEqualTo(Runs.counts(circuit, 50));
    }
  }

  @Test
  void expectationsSeeCollapsesAndResetsInsideLoops() {
    Circuit circuit =
        qasm3(
            "qubit[2] q; bit c; for int i in [0:0] { ry(1) q[i]; c = measure q[i];"
                + " if (c) x q[1]; reset q[i]; }");
    List<Double> values = run(circuit, observing("Z0", "Z1")).expectations();
    assertThat(values.get(0)).isCloseTo(1, within(1e-12));
    assertThat(values.get(1)).isCloseTo(Math.cos(1), within(1e-12));
  }

  @Test
  void loopsFindTheirQubitsInAWideRegister() {
    Circuit circuit =
        qasm3(
            "qubit[200] q; bit c; x q[100]; for int i in [100:109] cx q[i], q[i + 1];"
                + "c = measure q[110];");
    assertThat(circuit.simulatedQubits()).isEqualTo(11);
    assertThat(Runs.counts(circuit, 1)).containsOnlyKeys("1");
  }

  @Test
  void aFaultOnAPathThatNoShotTakesIsNotRefused() {
    Circuit circuit =
        qasm3("qubit[2] q; bit[8] c; for int i in [0:7] { c[i] = measure q[0]; x q[1 + c[i]]; }");
    assertThat(Runs.counts(circuit, 5)).containsOnlyKeys("00000000");
  }
}
