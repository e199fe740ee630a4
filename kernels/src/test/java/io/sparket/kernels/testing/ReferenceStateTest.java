package io.sparket.kernels.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Result;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks the reference itself against closed forms. */
class ReferenceStateTest {
  @Test
  void theFourierTransformOfABasisStateIsAPlaneWave() {
    List<Gate> gates = new ArrayList<>(List.of(Gates.x(0), Gates.x(1)));
    for (int target = 2; target >= 0; target--) {
      gates.add(Gates.h(target));
      for (int control = target - 1; control >= 0; control--) {
        gates.add(Gates.phase(Math.PI / (1 << target - control), target).controlled(1L << control));
      }
    }
    gates.add(Gates.swap(0, 2));
    ReferenceState state = ReferenceState.after(3, gates);
    for (int k = 0; k < 8; k++) {
      assertClose(
          state.amplitude(k), Complex.phase(2 * Math.PI * 3 * k / 8).times(Math.sqrt(0.125)));
    }
  }

  @Test
  void aRotationHasTheSignOfItsDefinition() {
    ReferenceState state =
        ReferenceState.after(2, List.of(Gates.rotation(PauliString.parse("X0 Y1"), 1)));
    assertClose(state.amplitude(0), new Complex(Math.cos(0.5), 0));
    assertClose(state.amplitude(3), new Complex(Math.sin(0.5), 0));
  }

  @Test
  void measuringXxOnZerosMakesABellPair() {
    ReferenceState state = new ReferenceState(2);
    state.collapse(PauliString.parse("X0 X1"), Result.ONE);
    assertClose(state.amplitude(3), new Complex(-Math.sqrt(0.5), 0));
    assertThat(state.expectation(PauliString.parse("Y0 Y1"))).isCloseTo(1, within(1e-14));
    assertThat(state.probabilities(1)).containsExactly(new double[] {0.5, 0.5}, within(1e-14));
  }

  @ParameterizedTest
  @EnumSource
  void everyCircuitIsUndoneByItsAdjoint(CircuitFamily family) {
    for (int qubits = 1; qubits <= 6; qubits++) {
      List<Gate> gates = family.circuit(new RandomGates(qubits, qubits), 40);
      ReferenceState state = ReferenceState.after(qubits, gates);
      for (int i = gates.size() - 1; i >= 0; i--) {
        state.apply(gates.get(i).adjoint());
      }
      assertClose(state.amplitude(0), Complex.ONE);
    }
  }

  private static void assertClose(Complex actual, Complex expected) {
    assertThat(actual.minus(expected).abs()).isLessThan(1e-12);
  }
}
