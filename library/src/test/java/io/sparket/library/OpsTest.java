package io.sparket.library;

import static io.sparket.library.Ops.applyPauli;
import static io.sparket.library.Ops.ccnot;
import static io.sparket.library.Ops.cnot;
import static io.sparket.library.Ops.embedPauli;
import static io.sparket.library.Ops.exp;
import static io.sparket.library.Ops.expFrac;
import static io.sparket.library.Ops.fredkin;
import static io.sparket.library.Ops.globalPhase;
import static io.sparket.library.Ops.h;
import static io.sparket.library.Ops.multiX;
import static io.sparket.library.Ops.r;
import static io.sparket.library.Ops.r1;
import static io.sparket.library.Ops.r1Frac;
import static io.sparket.library.Ops.rAll0;
import static io.sparket.library.Ops.rAll1;
import static io.sparket.library.Ops.rFrac;
import static io.sparket.library.Ops.rx;
import static io.sparket.library.Ops.ry;
import static io.sparket.library.Ops.rz;
import static io.sparket.library.Ops.s;
import static io.sparket.library.Ops.swap;
import static io.sparket.library.Ops.t;
import static io.sparket.library.Ops.unitary;
import static io.sparket.library.Ops.x;
import static io.sparket.library.Ops.y;
import static io.sparket.library.Ops.z;
import static io.sparket.library.Textbook.PAULI_X;
import static io.sparket.library.Textbook.PAULI_Y;
import static io.sparket.library.Textbook.PAULI_Z;
import static io.sparket.library.Textbook.ROOT_HALF;
import static io.sparket.library.Textbook.assertRejected;
import static io.sparket.library.Textbook.dense;
import static io.sparket.library.Textbook.exponential;
import static io.sparket.library.Textbook.paulis;
import static io.sparket.library.Textbook.permutation;
import static io.sparket.library.Textbook.phases;
import static io.sparket.library.Textbook.real;
import static io.sparket.library.Textbook.scaled;
import static io.sparket.library.Textbook.tensor;
import static io.sparket.library.testing.Operators.assertOperator;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.Pauli;
import io.sparket.library.testing.Operators;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OpsTest {
  private static final Complex[][] HADAMARD = real(ROOT_HALF, ROOT_HALF, ROOT_HALF, -ROOT_HALF);

  private static void assertGate(Complex[][] expected, Function<Qubit, Operation> gate) {
    assertOperator(expected, 1, q -> gate.apply(q.get(0)));
  }

  @Test
  void czAndUHaveQiskitsMatrices() {
    Complex[][] cz = new Complex[4][4];
    for (int i = 0; i < 16; i++) {
      cz[i / 4][i % 4] = new Complex(i % 5 != 0 ? 0 : i == 15 ? -1 : 1, 0);
    }
    Operators.assertOperator(cz, 2, q -> Ops.cz(q.get(0), q.get(1)));
    Complex[][] u = {
      {Complex.ONE.times(Math.cos(0.2)), Complex.phase(0.9).times(-Math.sin(0.2))},
      {Complex.phase(0.7).times(Math.sin(0.2)), Complex.phase(1.6).times(Math.cos(0.2))}
    };
    Operators.assertOperator(u, 1, q -> Ops.u(0.4, 0.7, 0.9, q.get(0)));
  }

  @Test
  void paulisSquareToOneAndMultiplyCyclically() {
    assertGate(PAULI_X, Ops::x);
    assertGate(PAULI_Y, Ops::y);
    assertGate(PAULI_Z, Ops::z);
    assertGate(phases(0, 0), q -> x(q).repeat(2));
    assertGate(phases(0, 0), q -> y(q).repeat(2));
    assertGate(phases(0, 0), q -> z(q).repeat(2));
    assertGate(scaled(Complex.I, PAULI_Z), q -> y(q).then(x(q)));
  }

  @Test
  void hadamardIsTwoRotationsAndAFactorI() {
    assertGate(HADAMARD, Ops::h);
    assertGate(PAULI_Z, q -> Operation.of(h(q), x(q), h(q)));
    assertGate(HADAMARD, q -> Operation.of(rx(PI, q), ry(-PI / 2, q), globalPhase(PI / 2)));
  }

  @Test
  void sAndTAreRootsOfZ() {
    assertGate(phases(0, PI / 2), Ops::s);
    assertGate(phases(0, PI / 4), Ops::t);
    assertGate(phases(0, PI / 2), q -> t(q).repeat(2));
    assertGate(PAULI_Z, q -> s(q).repeat(2));
    assertGate(phases(0, PI / 4), q -> rz(PI / 4, q).then(globalPhase(PI / 8)));
  }

  @Test
  void rotationsTurnByHalfTheAngle() {
    for (Pauli axis : Pauli.values()) {
      assertGate(exponential(axis.name(), -0.35), q -> r(axis, 0.7, q));
      assertGate(phases(PI, PI), q -> r(axis, 2 * PI, q));
    }
    assertOperator(
        phases(0, -0.35, 0, -0.35), 2, q -> r(Pauli.I, 0.7, q.get(1)).controlled(q.get(0)));
    assertGate(scaled(new Complex(0, -1), PAULI_X), q -> rx(PI, q));
    assertGate(real(ROOT_HALF, -ROOT_HALF, ROOT_HALF, ROOT_HALF), q -> ry(PI / 2, q));
    assertGate(phases(-0.35, 0.35), q -> rz(0.7, q));
  }

  @Test
  void fractionalRotationsHaveThePlusSignAndTheWholeAngle() {
    assertGate(scaled(Complex.I, PAULI_Z), q -> rFrac(Pauli.Z, 1, 1, q));
    for (Pauli axis : Pauli.values()) {
      assertGate(exponential(axis.name(), 3 * PI / 8), q -> rFrac(axis, 3, 3, q));
      assertGate(
          exponential(axis.name(), -11 * PI / 8), q -> expFrac(List.of(axis), -11, 3, List.of(q)));
    }
    assertOperator(exponential("YX", 5 * PI / 4), 2, q -> expFrac(paulis("YX"), 5, 2, q));
  }

  @Test
  void phaseGatesActOnOne() {
    assertGate(phases(0, 0.7), q -> r1(0.7, q));
    assertGate(phases(0, 0.7), q -> rz(0.7, q).then(r(Pauli.I, -0.7, q)));
    assertGate(PAULI_Z, q -> r1(PI, q));
    assertGate(PAULI_Z, q -> r1Frac(1, 0, q));
    assertGate(phases(0, PI / 2), q -> r1Frac(1, 1, q));
    assertGate(phases(0, PI / 4), q -> r1Frac(1, 2, q));
    assertGate(phases(0, 3 * PI / 8), q -> rFrac(Pauli.Z, -3, 4, q).then(rFrac(Pauli.I, 3, 4, q)));
  }

  @Test
  void fractionsAreReducedAsIntegers() {
    assertGate(phases(0, PI / 2), q -> r1Frac((1L << 60) + 1, 1, q));
    assertGate(phases(0, -PI / 2), q -> r1Frac(Long.MAX_VALUE, 1, q));
    assertGate(phases(0, PI), q -> r1Frac(1L << 62, 62, q));
    assertGate(phases(0, PI), q -> r1Frac(Long.MIN_VALUE, 63, q));
    assertGate(phases(0, PI / 8), q -> r1Frac(1L << 62, 65, q));
    assertGate(phases(0, 0), q -> r1Frac(1, Integer.MAX_VALUE, q));
    assertGate(phases(0, 0), q -> r1Frac(Long.MAX_VALUE, Integer.MIN_VALUE, q));
  }

  @Test
  void classicalGatesPermuteIndices() {
    assertOperator(permutation(0, 3, 2, 1), 2, q -> cnot(q.get(0), q.get(1)));
    assertOperator(
        permutation(0, 1, 2, 7, 4, 5, 6, 3), 3, q -> ccnot(q.get(0), q.get(1), q.get(2)));
    assertOperator(permutation(0, 2, 1, 3), 2, q -> swap(q.get(0), q.get(1)));
    assertOperator(
        permutation(0, 2, 1, 3),
        2,
        q -> Operation.within(cnot(q.get(0), q.get(1)), cnot(q.get(1), q.get(0))));
    assertOperator(
        permutation(0, 1, 2, 5, 4, 3, 6, 7), 3, q -> fredkin(q.get(0), q.get(1), q.get(2)));
    assertOperator(permutation(7, 6, 5, 4, 3, 2, 1, 0), 3, Ops::multiX);
    assertGate(phases(0, 0), q -> multiX(List.of()));
  }

  @Test
  void expHasThePlusSign() {
    for (String letters : List.of("XX", "II", "ZZ", "XIY", "YZX")) {
      assertOperator(
          exponential(letters, 0.4), letters.length(), q -> exp(paulis(letters), 0.4, q));
    }
    Complex[] state = Operators.column(2, 0, q -> exp(paulis("XX"), 0.4, q));
    assertThat(state[0].re()).isCloseTo(0.921061, within(5e-7));
    assertThat(state[3].im()).isCloseTo(0.389418, within(5e-7));
  }

  @Test
  void phasesOnAllOnesAndAllZerosTouchOneState() {
    assertOperator(phases(PI, 0, 0, 0), 2, q -> rAll0(PI, q));
    assertOperator(phases(0.7, 0), 1, q -> rAll0(0.7, q));
    assertOperator(phases(0, 0, 0, 0, 0, 0, 0, 0.7), 3, q -> rAll1(0.7, q));
  }

  @Test
  void pauliStringsCarryNoExtraPhase() {
    assertOperator(tensor("YIZX"), 4, q -> applyPauli(paulis("YIZX"), q));
    assertThat(Operators.column(1, 0, q -> applyPauli(paulis("Y"), q))[1].im())
        .isCloseTo(1, within(1e-10));
    assertThat(embedPauli(Pauli.Y, 1, 3)).isEqualTo(paulis("IYI"));
    List<List<Pauli>> strings =
        List.of(embedPauli(Pauli.X, 3, 8), embedPauli(Pauli.Y, 1, 8), embedPauli(Pauli.Z, 7, 8));
    Complex[] state = Operators.column(8, 0, q -> Operation.each(strings, p -> applyPauli(p, q)));
    assertThat(state[10].im()).isCloseTo(1, within(1e-10));
  }

  @Test
  void aDenseGateTakesItsTargetsLowestBitFirst() {
    Matrix matrix = dense(exponential("XY", 0.4));
    assertOperator(exponential("YX", 0.4), 2, q -> unitary(matrix, q.get(1), q.get(0)));
  }

  @Test
  void badArgumentsAreNamed() {
    try (Machine machine = Machine.local()) {
      Register q = machine.allocate(2);
      Qubit a = q.get(0);
      assertRejected("qubit 0 appears twice", () -> swap(a, a));
      assertRejected("qubit 0 appears twice", () -> multiX(List.of(a, a)));
      assertRejected("qubit 0 appears twice", () -> exp(paulis("IX"), 1, List.of(a, a)));
      assertRejected("qubit 0 appears twice", () -> applyPauli(paulis("IX"), List.of(a, a)));
      assertRejected("qubit 0 appears twice", () -> ccnot(a, a, q.get(1)));
      assertRejected("qubit 0 cannot control", () -> cnot(a, a));
      assertRejected("lengths 1 (Paulis) and 2 (qubits)", () -> exp(paulis("X"), 1, q));
      assertRejected("lengths 3 (Paulis) and 2 (qubits)", () -> applyPauli(paulis("XYZ"), q));
      assertRejected("angle must be finite, but is NaN", () -> rx(Double.NaN, a));
      assertRejected("angle must be finite", () -> r1(Double.POSITIVE_INFINITY, a));
      assertRejected("angle must be finite", () -> globalPhase(Double.NaN));
      assertRejected("angle must be finite", () -> exp(paulis("XX"), Double.MAX_VALUE, q));
      assertRejected("at least 1 qubit", () -> rAll0(1, List.of()));
      assertRejected("at least 1 qubit", () -> rAll1(1, List.of()));
      assertRejected("position 3 is outside", () -> embedPauli(Pauli.X, 3, 3));
      assertRejected("position -1 is outside", () -> embedPauli(Pauli.X, -1, 3));
      assertRejected("targets must be 2", () -> unitary(dense(tensor("XX")), a));
    }
  }
}
