package io.sparket.library.internal.circuit;

import static io.sparket.kernels.Complex.I;
import static io.sparket.kernels.Complex.ONE;
import static io.sparket.kernels.Complex.ZERO;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.PauliString;
import java.util.Arrays;
import java.util.List;

/** The operators behind the built-in gates, without their controls. */
enum BaseGate {
  // Angles, targets, and the mask of targets that can leave a basis state.
  IDENTITY(0, 1, 0),
  IDENTITY_2(0, 2, 0),
  WAIT(1, 1, 0),
  GLOBAL_PHASE(1, 0, 0),
  X(0, 1, 1),
  Y(0, 1, 1),
  Z(0, 1, 0),
  H(0, 1, 1),
  S(0, 1, 0),
  S_INVERSE(0, 1, 0),
  T(0, 1, 0),
  T_INVERSE(0, 1, 0),
  ROOT_X(0, 1, 1),
  ROOT_X_INVERSE(0, 1, 1),
  ROOT_Y(0, 1, 1),
  ROOT_W(0, 1, 1),
  PHASE(1, 1, 0),
  PHASE_INVERSE(1, 1, 0),
  RX(1, 1, 1),
  RY(1, 1, 1),
  RZ(1, 1, 0),
  R(2, 1, 1),
  R_AXIS_FIRST(2, 1, 1),
  U2(2, 1, 1),
  U3(3, 1, 1),
  U3_WITH_PHASE(4, 1, 1),
  SWAP(0, 2, 3),
  ISWAP(0, 2, 3),
  DCX(0, 2, 3),
  ECR(0, 2, 3),
  RXX(1, 2, 3),
  RYY(1, 2, 3),
  RZZ(1, 2, 0),
  RZX(1, 2, 2),
  XX_PLUS_YY(2, 2, 3),
  XX_MINUS_YY(2, 2, 3),
  FSIM(2, 2, 3),
  /** Z or Y on the second target, as the first is 0 or 1: the core of {@code rccx}. */
  Z_OR_Y(0, 2, 2),
  /** The same times i: the core of {@code rc3x}. */
  I_Z_OR_Y(0, 2, 2);

  private static final double ROOT_HALF = Math.sqrt(0.5);
  private static final Complex MINUS_I = new Complex(0, -1);
  private static final Complex MINUS_ONE = new Complex(-1, 0);
  private static final Complex UP = new Complex(0.5, 0.5);
  private static final Complex DOWN = new Complex(0.5, -0.5);
  private static final Matrix SX = Matrix.of(UP, DOWN, DOWN, UP);
  private static final Matrix SX_INVERSE = SX.adjoint();
  private static final Matrix SY = Matrix.of(UP, UP.times(-1), UP, UP);
  private static final Matrix SW =
      Matrix.of(UP, new Complex(0, -ROOT_HALF), new Complex(ROOT_HALF, 0), UP);

  final int parameters;
  final int targets;
  final int mixedTargets;

  BaseGate(int parameters, int targets, int mixedTargets) {
    this.parameters = parameters;
    this.targets = targets;
    this.mixedTargets = mixedTargets;
  }

  boolean isIdentity() {
    return this == IDENTITY || this == IDENTITY_2 || this == WAIT;
  }

  /** Returns the operator on targets {@code a} and {@code b}, as far as it has that many. */
  Gate on(double[] angles, int a, int b) {
    return switch (this) {
      case IDENTITY, IDENTITY_2, WAIT -> Gates.globalPhase(0);
      case GLOBAL_PHASE -> Gates.globalPhase(angles[0]);
      case X -> Gates.x(a);
      case Y -> Gates.y(a);
      case Z -> Gates.z(a);
      case H -> Gates.h(a);
      case S -> Gates.s(a);
      case S_INVERSE -> diagonal(MINUS_I, a);
      case T -> Gates.t(a);
      case T_INVERSE -> diagonal(new Complex(ROOT_HALF, -ROOT_HALF), a);
      case ROOT_X -> dense(SX, a);
      case ROOT_X_INVERSE -> dense(SX_INVERSE, a);
      case ROOT_Y -> dense(SY, a);
      case ROOT_W -> dense(SW, a);
      case PHASE -> Gates.phase(angles[0], a);
      case PHASE_INVERSE -> Gates.phase(-angles[0], a);
      case RX -> Gates.rx(angles[0], a);
      case RY -> Gates.ry(angles[0], a);
      case RZ -> Gates.rz(angles[0], a);
      case R -> dense(equatorial(angles[0], angles[1]), a);
      case R_AXIS_FIRST -> dense(equatorial(angles[1], angles[0]), a);
      case U2 -> Gates.u(Math.PI / 2, angles[0], angles[1], a);
      case U3 ->
          angles[0] == 0
              ? Gates.phase(angles[1] + angles[2], a)
              : Gates.u(angles[0], angles[1], angles[2], a);
      case U3_WITH_PHASE -> dense(phasedU(angles[0], angles[1], angles[2], angles[3]), a);
      case SWAP -> Gates.swap(a, b);
      case ISWAP -> dense(monomial(new int[] {0, 2, 1, 3}, ONE, I, I, ONE), a, b);
      case DCX -> dense(monomial(new int[] {0, 3, 1, 2}, ONE, ONE, ONE, ONE), a, b);
      case ECR -> dense(echoedCrossResonance(), a, b);
      case RXX -> Gates.rotation(new PauliString(1L << a | 1L << b, 0), angles[0]);
      case RYY -> Gates.rotation(new PauliString(1L << a | 1L << b, 1L << a | 1L << b), angles[0]);
      case RZZ -> Gates.rotation(new PauliString(0, 1L << a | 1L << b), angles[0]);
      case RZX -> Gates.rotation(new PauliString(1L << b, 1L << a), angles[0]);
      case XX_PLUS_YY -> dense(between(1, 2, equatorial(angles[0], angles[1]), ONE), a, b);
      case XX_MINUS_YY -> dense(between(0, 3, equatorial(angles[0], angles[1]), ONE), a, b);
      case FSIM ->
          dense(between(1, 2, equatorial(2 * angles[0], 0), Complex.phase(-angles[1])), a, b);
      case Z_OR_Y -> dense(monomial(new int[] {0, 3, 2, 1}, ONE, MINUS_I, MINUS_ONE, I), a, b);
      case I_Z_OR_Y -> dense(monomial(new int[] {0, 3, 2, 1}, I, ONE, MINUS_I, MINUS_ONE), a, b);
    };
  }

  private static Gate diagonal(Complex onOne, int target) {
    return new Gate.Diagonal(List.of(ONE, onOne), List.of(target), 0);
  }

  private static Gate dense(Matrix matrix, int target) {
    return new Gate.Unitary(matrix, List.of(target), 0);
  }

  private static Gate dense(Matrix matrix, int first, int second) {
    return new Gate.Unitary(matrix, List.of(first, second), 0);
  }

  /** Returns exp(−i·angle·(X cos azimuth + Y sin azimuth)/2). */
  private static Matrix equatorial(double angle, double azimuth) {
    Complex cos = new Complex(Math.cos(angle / 2), 0);
    Complex sin = new Complex(0, -Math.sin(angle / 2));
    Complex turn = Complex.phase(azimuth);
    return Matrix.of(cos, sin.times(turn.conjugate()), sin.times(turn), cos);
  }

  private static Matrix phasedU(double theta, double phi, double lambda, double gamma) {
    Complex cos = Complex.phase(gamma).times(Math.cos(theta / 2));
    Complex sin = Complex.phase(gamma).times(Math.sin(theta / 2));
    Complex before = Complex.phase(lambda);
    Complex after = Complex.phase(phi);
    return Matrix.of(
        cos, sin.times(before).times(-1), sin.times(after), cos.times(before).times(after));
  }

  /** Returns the two-qubit matrix whose row r holds {@code values[r]} in {@code columns[r]}. */
  private static Matrix monomial(int[] columns, Complex... values) {
    Complex[] entries = zeros();
    for (int row = 0; row < 4; row++) {
      entries[4 * row + columns[row]] = values[row];
    }
    return Matrix.of(entries);
  }

  /** Returns {@code block} on two basis states of two qubits, and {@code last} on an idle |11⟩. */
  private static Matrix between(int low, int high, Matrix block, Complex last) {
    Complex[] entries = zeros();
    for (int state = 0; state < 4; state++) {
      entries[5 * state] = state == 3 ? last : ONE;
    }
    entries[4 * low + low] = block.at(0, 0);
    entries[4 * low + high] = block.at(0, 1);
    entries[4 * high + low] = block.at(1, 0);
    entries[4 * high + high] = block.at(1, 1);
    return Matrix.of(entries);
  }

  /** Returns (X₀ − Y₀X₁)/√2. */
  private static Matrix echoedCrossResonance() {
    Complex[] entries = zeros();
    for (int row = 0; row < 4; row++) {
      entries[4 * row + (row ^ 1)] = new Complex(ROOT_HALF, 0);
      entries[4 * row + (row ^ 3)] = new Complex(0, row % 2 == 0 ? ROOT_HALF : -ROOT_HALF);
    }
    return Matrix.of(entries);
  }

  private static Complex[] zeros() {
    Complex[] entries = new Complex[16];
    Arrays.fill(entries, ZERO);
    return entries;
  }
}
