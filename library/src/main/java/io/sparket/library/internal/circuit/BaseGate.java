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
  // The angles, the number of targets, the mask of those that can leave a basis state, the meaning.
  IDENTITY("", 1, 0, "nothing"),
  IDENTITY_2("", 2, 0, "nothing"),
  WAIT("t", 1, 0, "nothing"),
  GLOBAL_PHASE("φ", 0, 0, "e^(iφ)"),
  X("", 1, 1, "X"),
  Y("", 1, 1, "Y"),
  Z("", 1, 0, "Z"),
  H("", 1, 1, "(X + Z)/√2"),
  S("", 1, 0, "diag(1, i)"),
  S_INVERSE("", 1, 0, "diag(1, −i)"),
  T("", 1, 0, "diag(1, e^(iπ/4))"),
  T_INVERSE("", 1, 0, "diag(1, e^(−iπ/4))"),
  ROOT_X("", 1, 1, "√X = e^(iπ/4) exp(−iπX/4)"),
  ROOT_X_INVERSE("", 1, 1, "e^(−iπ/4) exp(iπX/4)"),
  ROOT_Y("", 1, 1, "√Y = e^(iπ/4) exp(−iπY/4)"),
  ROOT_W("", 1, 1, "the square root of (X + Y)/√2"),
  PHASE("λ", 1, 0, "diag(1, e^(iλ))"),
  PHASE_INVERSE("φ", 1, 0, "diag(1, e^(−iφ))"),
  RX("θ", 1, 1, "exp(−iθX/2)"),
  RY("θ", 1, 1, "exp(−iθY/2)"),
  RZ("θ", 1, 0, "exp(−iθZ/2)"),
  R("θφ", 1, 1, "exp(−iθ A(φ)/2)"),
  R_AXIS_FIRST("φθ", 1, 1, "exp(−iθ A(φ)/2)"),
  GPI("φ", 1, 1, "A(φ)"),
  GPI2("φ", 1, 1, "exp(−iπ A(φ)/4)"),
  U2("φλ", 1, 1, "U(π/2, φ, λ)"),
  U3("θφλ", 1, 1, "U(θ, φ, λ)"),
  U3_WITH_PHASE("θφλγ", 1, 1, "e^(iγ) U(θ, φ, λ)"),
  SWAP("", 2, 3, "exchanges a and b"),
  ISWAP("", 2, 3, "exchanges a and b, times i where they differ"),
  PHASED_SWAP("θ", 2, 3, "exchanges a and b, times e^(iθ) where they differ"),
  PHASE_00("λ", 2, 0, "e^(iλ) where a = 0 and b = 0"),
  PHASE_01("λ", 2, 0, "e^(iλ) where a = 0 and b = 1"),
  PHASE_10("λ", 2, 0, "e^(iλ) where a = 1 and b = 0"),
  DCX("", 2, 3, "`cx a, b` and then `cx b, a`"),
  ECR("", 2, 3, "(XI − YX)/√2"),
  RXX("θ", 2, 3, "exp(−iθXX/2)"),
  RYY("θ", 2, 3, "exp(−iθYY/2)"),
  RZZ("θ", 2, 0, "exp(−iθZZ/2)"),
  ZZ_MAX("", 2, 0, "exp(−iπZZ/4)"),
  RZX("θ", 2, 2, "exp(−iθZX/2)"),
  XY("θ", 2, 3, "exp(iθ(XX + YY)/4)"),
  XX_PLUS_YY("θβ", 2, 3, "exp(−iθ(XX + YY)/4), between `rz(β) a` and `rz(−β) a`"),
  XX_MINUS_YY("θβ", 2, 3, "exp(−iθ(XX − YY)/4), between `rz(−β) b` and `rz(β) b`"),
  CANONICAL("αβγ", 2, 3, "exp(−i(αXX + βYY + γZZ)/2)"),
  MOLMER_SORENSEN("φψθ", 2, 3, "exp(−iθ A(φ)A(ψ)/2)"),
  FSIM("θφ", 2, 3, "exp(−iθ(XX + YY)/2), and e^(−iφ) where a = b = 1"),
  Z_OR_Y("", 2, 2, "Z on b where a = 0, and Y where a = 1"),
  I_Z_OR_Y("", 2, 2, "iZ on b where a = 0, and iY where a = 1");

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

  /** One letter for each angle. */
  final String angleNames;

  final int parameters;
  final int targets;
  final int mixedTargets;

  /** The operator, as the gate reference states it. */
  final String meaning;

  BaseGate(String angleNames, int targets, int mixedTargets, String meaning) {
    this.angleNames = angleNames;
    parameters = angleNames.length();
    this.targets = targets;
    this.mixedTargets = mixedTargets;
    this.meaning = meaning;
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
      case GPI ->
          dense(Matrix.of(ZERO, Complex.phase(-angles[0]), Complex.phase(angles[0]), ZERO), a);
      case GPI2 -> dense(equatorial(Math.PI / 2, angles[0]), a);
      case U2 -> Gates.u(Math.PI / 2, angles[0], angles[1], a);
      case U3 ->
          angles[0] == 0
              ? Gates.phase(angles[1] + angles[2], a)
              : Gates.u(angles[0], angles[1], angles[2], a);
      case U3_WITH_PHASE -> dense(phasedU(angles[0], angles[1], angles[2], angles[3]), a);
      case SWAP -> Gates.swap(a, b);
      case ISWAP -> dense(phasedSwap(I), a, b);
      case PHASED_SWAP -> dense(phasedSwap(Complex.phase(angles[0])), a, b);
      case PHASE_00 -> phaseOn(0, angles[0], a, b);
      case PHASE_01 -> phaseOn(2, angles[0], a, b);
      case PHASE_10 -> phaseOn(1, angles[0], a, b);
      case DCX -> dense(monomial(new int[] {0, 3, 1, 2}, ONE, ONE, ONE, ONE), a, b);
      case ECR -> dense(echoedCrossResonance(), a, b);
      case RXX -> Gates.rotation(new PauliString(1L << a | 1L << b, 0), angles[0]);
      case RYY -> Gates.rotation(new PauliString(1L << a | 1L << b, 1L << a | 1L << b), angles[0]);
      case RZZ -> Gates.rotation(new PauliString(0, 1L << a | 1L << b), angles[0]);
      case ZZ_MAX -> Gates.rotation(new PauliString(0, 1L << a | 1L << b), Math.PI / 2);
      case XY -> dense(between(1, 2, equatorial(-angles[0], 0), ONE), a, b);
      case CANONICAL ->
          dense(
              byParity(
                  equatorial(angles[0] - angles[1], 0),
                  equatorial(angles[0] + angles[1], 0),
                  Complex.phase(angles[2] / 2)),
              a,
              b);
      case MOLMER_SORENSEN ->
          dense(
              byParity(
                  equatorial(angles[2], angles[0] + angles[1]),
                  equatorial(angles[2], angles[1] - angles[0]),
                  ONE),
              a,
              b);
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

  /** Returns one block on |00⟩ and |11⟩, over {@code phase}, and one on the rest, times it. */
  private static Matrix byParity(Matrix even, Matrix odd, Complex phase) {
    Complex[] entries = zeros();
    for (int row = 0; row < 2; row++) {
      for (int column = 0; column < 2; column++) {
        entries[12 * row + 3 * column] = even.at(row, column).times(phase.conjugate());
        entries[4 * (1 + row) + 1 + column] = odd.at(row, column).times(phase);
      }
    }
    return Matrix.of(entries);
  }

  private static Matrix phasedSwap(Complex phase) {
    return monomial(new int[] {0, 2, 1, 3}, ONE, phase, phase, ONE);
  }

  private static Gate phaseOn(int state, double angle, int first, int second) {
    Complex[] entries = {ONE, ONE, ONE, ONE};
    entries[state] = Complex.phase(angle);
    return new Gate.Diagonal(List.of(entries), List.of(first, second), 0);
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
