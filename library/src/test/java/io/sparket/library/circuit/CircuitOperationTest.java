package io.sparket.library.circuit;

import static io.sparket.library.circuit.Runs.qasm;
import static io.sparket.library.circuit.Runs.qasm3;
import static io.sparket.library.testing.Operators.assertOperator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import io.sparket.kernels.testing.Serial;
import io.sparket.library.Blueprint;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Register;
import io.sparket.library.internal.Masks;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitOperationTest {
  private static Complex[][] matrix(int qubits, List<Gate> gates) {
    Complex[][] matrix = new Complex[1 << qubits][1 << qubits];
    for (int column = 0; column < matrix.length; column++) {
      ReferenceState state = new ReferenceState(qubits);
      Masks.qubits(column).mapToObj(Gates::x).forEach(state::apply);
      gates.forEach(state::apply);
      for (int row = 0; row < matrix.length; row++) {
        matrix[row][column] = state.amplitude(row);
      }
    }
    return matrix;
  }

  @Test
  void gatesOfEveryKindRunAndBecomeAnOperation() throws Exception {
    for (int seed = 0; seed < 8; seed++) {
      List<Gate> gates = Stream.generate(new RandomGates(seed, 4)::any).limit(25).toList();
      Circuit circuit = Serial.copy(Circuit.of(4, gates));
      Complex[][] expected = matrix(4, gates);
      List<Complex> state = Runs.state(circuit);
      for (int i = 0; i < 16; i++) {
        assertThat(state.get(i).minus(expected[i][0]).abs()).isLessThan(1e-12);
      }
      assertOperator(expected, 4, circuit::toOperation);
    }
  }

  @Test
  void aCircuitOfGatesKnowsItsSize() {
    List<Gate> gates = List.of(Gates.x(0), Gates.cx(0, 2));
    assertThat(Circuit.of(gates)).hasToString("Circuit[circuit: 3 qubits, 2 gates]");
    assertThat(Runs.counts(Circuit.of(4, gates), 3)).isEqualTo(Map.of("0101", 3L));
    assertThat(Circuit.of(List.of()).qubits()).isEqualTo(1);
    assertThatThrownBy(() -> Circuit.of(2, gates))
        .hasMessage("gate 1 acts on qubit 2, but the circuit has qubits 0 to 1");
    assertThatThrownBy(() -> Circuit.of(0, List.of())).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void definitionsLoopsAndModifiersKeepTheirOperator() {
    Circuit circuit =
        qasm3(
                """
                gate pair(t) a, b { ry(t) a; gphase(t); cx a, b; }
                def turn(qubit a, int n) { rz(n) a; }
                qubit[3] q;
                for int i in [0:1] { h q[i]; turn(q[i], i + 1); }
                negctrl @ inv @ pair(0.3) q[1], q[2], q[0];
                pow(-2) @ t q[0];
                ctrl @ pow(0.5) @ z q[0], q[2];
                """)
            .withInitialState(4);
    List<Gate> gates =
        List.of(
            Gates.x(2),
            Gates.h(0),
            Gates.rz(1, 0),
            Gates.h(1),
            Gates.rz(2, 1),
            Gates.x(1),
            Gates.cx(2, 0).controlled(2),
            Gates.globalPhase(-0.3).controlled(2),
            Gates.ry(-0.3, 2).controlled(2),
            Gates.x(1),
            Gates.s(0).adjoint(),
            Gates.s(2).controlled(1));
    assertOperator(matrix(3, gates), 3, circuit::toOperation);
  }

  @Test
  void theListChoosesTheQubitsAndGatesKeepTheirNames() {
    Circuit circuit =
        qasm("qreg q[2]; h q[0]; cx q[0], q[1]; sdg q[1]; rx(0.5) q[0]; p(0.25) q[0];");
    try (Machine machine = Machine.local()) {
      Register q = machine.allocate(3);
      assertThat(circuit.toOperation(List.of(q.get(2), q.get(0))))
          .hasToString("Operation[h q2; cx q2, q0; sdg q0; rx(0.5) q2; r1(0.25) q2]");
      assertThatThrownBy(() -> circuit.toOperation(q))
          .hasMessage("test.qasm has 2 qubits, but the list has 3");
    }
  }

  @Test
  void definitionsAreExpandedOnlyAsTheyAreRead() {
    StringBuilder text = new StringBuilder("qreg q[100]; gate g0 a { h a; t a; }");
    for (int i = 1; i < 29; i++) {
      text.append("gate g%d a { g%2$d a; g%2$d a; }".formatted(i, i - 1));
    }
    Circuit circuit = qasm(text + "g28 q[99];");
    Blueprint.of(
        100,
        q -> {
          Operation inverse = circuit.toOperation(q).adjoint();
          assertThat(inverse.toString())
              .startsWith("Operation[tdg q99; h q99; tdg")
              .endsWith("; ...]");
          return inverse;
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bit b = measure q[1];",
        "reset q[1];",
        "reset q[1]; h q[1];",
        "if (measure q[1]) x q[0];",
        "def f(qubit a) { measure a; } f(q[1]);"
      })
  void aMeasurementOrResetIsRefused(String statements) {
    Circuit circuit = qasm3("qubit[2] q; " + statements);
    assertThatThrownBy(() -> Blueprint.of(2, circuit::toOperation))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("test.qasm: the circuit measures or resets qubit 1");
  }
}
