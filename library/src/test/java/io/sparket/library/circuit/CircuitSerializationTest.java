package io.sparket.library.circuit;

import static io.sparket.library.circuit.Runs.counts;
import static io.sparket.library.circuit.Runs.qasm;
import static io.sparket.library.circuit.Runs.qasm3;
import static io.sparket.library.circuit.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.Gates;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.testing.Serial;
import io.sparket.library.input.Limit;
import io.sparket.library.input.ReadLimits;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CircuitSerializationTest {
  @Test
  void everyFormatSurvives() throws Exception {
    Circuit two =
        qasm(
            "gate g(t) a, b { rx(2*t) a; cx a, b; } qreg q[3]; creg c[3]; g(pi/2) q[0], q[1]; measure q[1] -> c[1]; if (c == 2) x q[2]; reset q[0]; measure q -> c;");
    assertThat(counts(Serial.copy(two), 5)).isEqualTo(Map.of("110", 5L));
    Circuit three =
        qasm3(
            """
            def flip(qubit a, int n) -> bit { pow(n) @ inv @ x a; return measure a; }
            const array[int, 2, 2] table = {{1, 2}, {3, 5}};
            qubit[4] q;
            bit[4] c;
            let low = q[0:1] ++ q[{2}];
            for int i in [0:2] { gphase(i) q[i]; c[i] = flip(low[i], table[i / 2][i % 2]); }
            negctrl @ pow(0.5) @ x q[1], q[3];
            sx q[3];
            while (!c[3]) { c[3] = measure q[3]; }
            """);
    assertThat(counts(Serial.copy(three), 5)).isEqualTo(Map.of("1101", 5L));
    Circuit qsim = Circuit.parse("q", "2\n0 x 0\n1 cnot 0 1").withQubits(3).withInitialState(4);
    assertThat(counts(Serial.copy(qsim), 5)).isEqualTo(Map.of("111", 5L));
  }

  @Test
  void messagesQuoteAnIncludeThatIsGone(@TempDir Path folder) throws Exception {
    Path include =
        Files.writeString(
            folder.resolve("own.inc"),
            "OPENQASM 3.0;\ndef turn(qubit a, int n) {\n  rx(1 / n) a;\n}");
    Path main =
        Files.writeString(
            folder.resolve("main.qasm"),
            "OPENQASM 3.0; include \"own.inc\"; qubit q; rz(1/2) q; x q; bit b = measure q; turn(q, 1 - int(b));");
    Circuit original = Circuit.read(main);
    Files.delete(include);
    Circuit copy = Serial.copy(original);
    assertThat(copy.warnings()).isNotEmpty().isEqualTo(original.warnings());
    assertThatThrownBy(() -> counts(copy, 1))
        .isInstanceOf(RefusalException.class)
        .hasMessageContainingAll("own.inc:3:", "rx(1 / n) a;");
  }

  @Test
  void aLongCircuitSurvives() throws Exception {
    Circuit copy = Serial.copy(qasm("qreg q[1];" + "x q[0];".repeat(200_001)));
    assertThat(copy.gateCount()).isEqualTo(200_001);
    assertThat(counts(copy, 1)).containsOnlyKeys("1");
  }

  @Test
  void theDeepestNestingSurvivesOnASmallStack() throws Exception {
    StringBuilder text =
        new StringBuilder("OPENQASM 3.0; gate g0(t) a { rx(t" + " + 0".repeat(1000) + ") a; }");
    for (int i = 1; i < 1000; i++) {
      text.append("gate g%d(t) a { g%d(t) a; }".formatted(i, i - 1));
    }
    Circuit deep =
        Circuit.parse(
            "deep",
            text + "qubit q; g999(pi) q;",
            Map.of(),
            ReadLimits.defaults().with(Limit.NESTING, 1024));
    FutureTask<Circuit> copy = new FutureTask<>(() -> Serial.copy(deep));
    new Thread(null, copy, "small", 256 << 10).start();
    assertThat(counts(copy.get(), 3)).containsOnlyKeys("1");
  }

  @Test
  void aRequestCarriesItsQuestionsAndSerializableActions() throws Exception {
    RunRequest request =
        Runs.observing("Z1")
            .withShots(4)
            .withAmplitudes(3)
            .withTop(1)
            .withPreparation((Consumer<Simulator> & Serializable) s -> s.apply(Gates.x(0)));
    RunResult result = run(qasm("qreg q[2]; cx q[0], q[1];"), Serial.copy(request));
    assertThat(result.counts()).isEqualTo(Map.of("11", 4L));
    assertThat(result.expectations()).containsExactly(-1.0);
    assertThat(result.top()).hasSize(1).isEqualTo(result.amplitudes());
  }

  @Test
  void anActionThatCannotTravelIsNamed() {
    assertThatThrownBy(() -> Serial.copy(RunRequest.empty().withFinalState(s -> {})))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContainingAll("withFinalState", "(Consumer<Simulator> & Serializable)");
    assertThatThrownBy(() -> Serial.copy(RunRequest.empty().withPreparation(s -> {})))
        .hasMessageContaining("withPreparation");
  }
}
