package io.sparket.library.circuit;

import static io.sparket.library.circuit.Runs.counts;
import static io.sparket.library.circuit.Runs.observing;
import static io.sparket.library.circuit.Runs.qasm;
import static io.sparket.library.circuit.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.RefusalException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RunTest {
  private static final int SHOTS = 20_000;
  private static final String TELEPORT =
      """
      qreg q[3]; creg a[1]; creg b[1]; creg out[1];
      ry(1) q[0]; h q[1]; cx q[1],q[2]; cx q[0],q[1]; h q[0];
      measure q[0]->a[0]; measure q[1]->b[0];
      if(b==1) x q[2]; if(a==1) z q[2];
      measure q[2]->out[0];
      """;

  @Test
  void finalMeasurementsComeFromOneSimulation() {
    Circuit circuit =
        qasm("qreg q[2]; creg c[2]; h q[0]; measure q[0]->c[0]; cx q[0],q[1]; measure q[1]->c[1];");
    RunResult result = run(circuit, observing("X0 X1").withShots(SHOTS).withTop(4));
    assertDistribution(result.counts(), Map.of("00", 0.5, "11", 0.5));
    assertClose(result.expectations(), 1);
    assertThat(result.top()).extracting(Amplitude::index).containsExactlyInAnyOrder(0L, 3L);
    assertThat(result.statistics().gates()).isEqualTo(2);
  }

  @Test
  void teleportationSplitsTheShots() {
    RunResult result = run(qasm(TELEPORT), observing("X2", "Z2").withShots(SHOTS));
    double one = Math.pow(Math.sin(0.5), 2) / 4;
    double zero = 0.25 - one;
    assertDistribution(
        result.counts(),
        Map.of(
            "0 0 0", zero, "0 0 1", zero, "0 1 0", zero, "0 1 1", zero, "1 0 0", one, "1 0 1", one,
            "1 1 0", one, "1 1 1", one));
    assertClose(result.expectations(), Math.sin(1), Math.cos(1));
    assertThat(result.statistics().gates()).isLessThan(30);
  }

  @Test
  void expectationsAreMeansOverShotsOrElseExact() {
    Circuit circuit =
        qasm("qreg q[2]; creg c[1]; ry(1) q[0]; measure q[0]->c[0]; if(c==1) x q[1];");
    RunResult sampled = run(circuit, observing("Z1", "X0").withShots(1000));
    assertClose(sampled.expectations(), 1 - sampled.counts().get("1") / 500.0, 0);
    assertClose(run(circuit, observing("Z1", "X0")).expectations(), Math.cos(1), 0);
  }

  @Test
  void tooManyHistoriesForAnExactMeanAreRefused() {
    Circuit circuit = qasm("qreg q[1];" + "h q; reset q;".repeat(12));
    WatchedSimulators simulators = new WatchedSimulators(100);
    assertThatThrownBy(() -> circuit.run(observing("Z0"), simulators::create))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("`shots`");
    assertThat(simulators.open).isZero();
  }

  @Test
  void amplitudesAfterARandomOutcomeNeedOneShot() {
    Circuit circuit = qasm("qreg q[2]; h q[0]; cx q[0],q[1]; reset q[0];");
    for (long shots : new long[] {0, 2}) {
      assertThatThrownBy(() -> run(circuit, RunRequest.empty().withTop(1).withShots(shots)))
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining("`shots` 1");
    }
    RunResult result = run(circuit, RunRequest.empty().withTop(1).withShots(1));
    assertThat(result.top().get(0).probability()).isCloseTo(1, within(1e-12));
    assertThat(result.counts()).containsOnlyKeys(result.top().get(0).index() == 0 ? "00" : "10");
  }

  @Test
  void certainOutcomesAreNoBranchHoweverMany() {
    Circuit circuit =
        qasm("qreg q[1]; creg c[1];" + "sx q; sx q; measure q->c; reset q;".repeat(3000));
    WatchedSimulators simulators = new WatchedSimulators(100);
    RunResult result =
        circuit.run(RunRequest.empty().withShots(SHOTS).withTop(1), simulators::create);
    assertThat(result.counts()).containsOnlyKeys("1");
    assertThat(result.top().get(0).index()).isZero();
    assertThat(simulators.mostOpen).isOne();
  }

  @Test
  void resetsAfterTheLastMeasurementCostNoBranch() {
    Circuit circuit = qasm("qreg q[1]; creg c[1]; h q; measure q->c; reset q;");
    WatchedSimulators simulators = new WatchedSimulators(100);
    RunResult result = circuit.run(RunRequest.empty().withShots(SHOTS), simulators::create);
    assertDistribution(result.counts(), Map.of("0", 0.5, "1", 0.5));
    assertThat(simulators.mostOpen).isOne();
    assertClose(run(circuit, observing("Z0")).expectations(), 1);
  }

  @Test
  void liveCopiesAreLogarithmicInTheShots() {
    Circuit circuit = qasm("qreg q[1]; creg c[1];" + "ry(0.3) q; measure q->c;".repeat(100));
    WatchedSimulators simulators = new WatchedSimulators(1000);
    circuit.run(RunRequest.empty().withShots(128), simulators::create);
    assertThat(simulators.mostOpen).isBetween(2, 8);
    assertThat(simulators.open).isZero();
  }

  @Test
  void replayingGivesTheSameCountsAsCopying() {
    Circuit circuit = qasm(TELEPORT).withInitialState(1);
    for (int room = 1; room <= 2; room++) {
      WatchedSimulators simulators = new WatchedSimulators(room);
      RunResult result = circuit.run(RunRequest.empty().withShots(SHOTS), simulators::create);
      assertThat(result.counts()).isEqualTo(counts(circuit, SHOTS));
      assertThat(simulators.mostOpen).isEqualTo(room);
    }
  }

  @Test
  void theLastMeasurementIntoABitWins() {
    String start = "qreg q[2]; creg c[1]; h q[0]; x q[1]; measure q[0]->c[0]; measure q[1]->c[0];";
    assertThat(counts(qasm(start), 100)).containsOnlyKeys("1");
    assertThat(counts(qasm(start + "h q[1];"), 100)).containsOnlyKeys("1");
  }

  @Test
  void keysAreSortedAndFollowTheWiring() {
    StringBuilder text = new StringBuilder("qreg q[13]; creg a[13]; creg b[13]; h q;");
    for (int q = 0; q < 13; q++) {
      text.append("measure q[%d]->a[%d]; measure q[%d]->b[%d];".formatted(q, q, q, 12 - q));
    }
    Map<String, Long> counts = counts(qasm(text.toString()), SHOTS);
    assertThat(List.copyOf(counts.keySet())).isSorted().hasSizeBetween(7300, 7650);
    assertThat(counts.values().stream().mapToLong(n -> n).sum()).isEqualTo(SHOTS);
    counts.forEach(
        (key, count) -> {
          assertThat(new StringBuilder(key).reverse().toString()).isEqualTo(key);
          assertThat(counts.get(key)).isEqualTo(count);
        });
    assertThat(counts.containsKey("1")).isFalse();
  }

  @Test
  void moreShotsThanOneBatchAreAllCounted() {
    Map<String, Long> counts = counts(qasm("qreg q[1]; h q;"), 4_200_000);
    assertThat(counts.get("0") + counts.get("1")).isEqualTo(4_200_000);
  }

  @Test
  void aDeviceSizedRegisterRunsOnItsUsedQubits() {
    Circuit circuit =
        qasm("qreg q[127]; creg c[127]; id q; h q[126]; cx q[126],q[3]; measure q->c;");
    assertThat(circuit.simulatedQubits()).isEqualTo(2);
    assertDistribution(
        counts(circuit, SHOTS), Map.of("0".repeat(127), 0.5, "1" + "0".repeat(122) + "1000", 0.5));
    assertClose(run(circuit, observing("Z3", "Z5", "X5")).expectations(), 0, 1, 0);
    RunRequest high =
        RunRequest.empty().withObservables(Runs.observables("X0 X1 Z2"), List.of(3, 126, 100));
    assertClose(run(circuit, high).expectations(), 1);
    assertThatThrownBy(() -> run(circuit, RunRequest.empty().withTop(1)))
        .hasMessageContaining("above 62");
  }

  @Test
  void wideningAndTheInitialStateCombine() {
    Circuit circuit = qasm("qreg q[2]; cx q[0],q[1];");
    assertThat(counts(circuit.withQubits(4).withInitialState(0b1001), 1)).containsOnlyKeys("1011");
    assertThatThrownBy(() -> circuit.withQubits(1)).isInstanceOf(RefusalException.class);
    assertThatThrownBy(() -> circuit.withInitialState(4)).isInstanceOf(RefusalException.class);
  }

  @Test
  void badQuestionsAreRefusedBeforeASimulatorIsMade() {
    WatchedSimulators simulators = new WatchedSimulators(1);
    for (RunRequest request :
        List.of(
            observing("Z2"),
            RunRequest.empty().withAmplitudes(4),
            RunRequest.empty().withAmplitudes(-1))) {
      assertThatThrownBy(() -> qasm("qreg q[2];").run(request, simulators::create))
          .isInstanceOf(RefusalException.class);
    }
    assertThat(simulators.mostOpen).isZero();
  }

  private static void assertClose(List<Double> actual, double... expected) {
    assertThat(actual.stream().mapToDouble(x -> x).toArray())
        .containsExactly(expected, within(1e-12));
  }

  private static void assertDistribution(Map<String, Long> counts, Map<String, Double> expected) {
    assertThat(counts).containsOnlyKeys(expected.keySet());
    expected.forEach(
        (key, p) ->
            assertThat((double) counts.get(key))
                .as(key)
                .isCloseTo(SHOTS * p, within(5 * Math.sqrt(SHOTS * p * (1 - p)))));
  }
}
