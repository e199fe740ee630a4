package io.sparket.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sparket.kernels.internal.algebra.NaiveState;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GateTest {
  private static final List<Complex> ONES = List.of(Complex.ONE, Complex.ONE);

  private static void assertRejected(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 63, 64, Integer.MIN_VALUE})
  void qubitsOutsideTheRangeAreRejected(int qubit) {
    assertRejected(() -> Gates.h(qubit), "qubit " + qubit);
    assertRejected(() -> Gates.t(qubit), "qubit " + qubit);
    assertRejected(() -> Gates.rx(1, qubit), "qubit " + qubit);
    assertRejected(() -> Gates.cx(qubit, 1), "qubit " + qubit);
    assertRejected(() -> Gates.swap(1, qubit), "qubit " + qubit);
  }

  @Test
  void noQubitIsUsedTwice() {
    assertRejected(() -> Gates.swap(2, 2), "qubit 2");
    assertRejected(() -> Gates.cx(2, 2), "qubit 2");
    assertRejected(() -> Gates.cz(2, 2), "qubit 2");
    assertRejected(() -> Gates.cx(2, 0).controlled(4), "qubit 2");
    assertRejected(() -> Gates.swap(0, 2).controlled(4), "qubit 2");
    assertRejected(() -> Gates.rz(1, 2).controlled(4), "qubit 2");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void numbersMustBeFinite(double value) {
    assertRejected(() -> Gates.ry(value, 0), "finite");
    assertRejected(() -> Gates.phase(value, 0), "finite");
    assertRejected(() -> Gates.globalPhase(value), "finite");
    assertRejected(() -> Gates.u(0, value, -value, 0), "finite");
    assertRejected(() -> new PauliTerm(value, PauliString.IDENTITY), "finite");
    assertRejected(
        () -> new Gate.Diagonal(List.of(new Complex(value, 0)), List.of(), 0), "modulus");
  }

  @Test
  void entriesMustSuitTheTargets() {
    Matrix flip = Matrix.of(Complex.ZERO, Complex.ONE, Complex.ONE, Complex.ZERO);
    assertRejected(() -> Gates.unitary(flip), "size 2");
    assertRejected(() -> Gates.unitary(flip, 0, 1), "size 2");
    assertRejected(() -> new Gate.Diagonal(ONES, List.of(0, 1), 0), "size 2");
    assertRejected(() -> new Gate.Diagonal(List.of(Complex.ZERO), List.of(), 0), "modulus");
  }

  @Test
  void aGateKeepsNoListOfItsCaller() {
    List<Integer> targets = new ArrayList<>(List.of(3));
    Gate gate = new Gate.Diagonal(ONES, targets, 1);
    targets.set(0, 5);
    assertThat(gate.support()).isEqualTo(0b1001);
  }

  @Property(seed = "1", tries = 100)
  void theAdjointUndoesAGate(@ForAll long seed) {
    RandomGates source = new RandomGates(seed, 5);
    ReferenceState state = ReferenceState.after(5, CircuitFamily.entangler(source));
    NaiveState before = NaiveState.of(state);
    Gate gate = source.any();
    state.apply(gate);
    state.apply(gate.adjoint());
    NaiveState.of(state).assertEquals(before);
  }
}
