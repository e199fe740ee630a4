package io.sparket.kernels;

import static io.sparket.kernels.Complex.ONE;
import static io.sparket.kernels.Complex.ZERO;

import java.util.Arrays;
import java.util.List;

/** The named gates, with Qiskit's matrices, global phase included. */
public final class Gates {
  private static final Complex ROOT_HALF = new Complex(Math.sqrt(0.5), 0);
  private static final Matrix X = Matrix.of(ZERO, ONE, ONE, ZERO);
  private static final Matrix Y = Matrix.of(ZERO, new Complex(0, -1), Complex.I, ZERO);
  private static final Matrix H =
      Matrix.of(ROOT_HALF, ROOT_HALF, ROOT_HALF, new Complex(-ROOT_HALF.re(), 0));

  private Gates() {}

  /** Returns the bit flip. */
  public static Gate x(int qubit) {
    return new Gate.Unitary(X, List.of(qubit), 0);
  }

  /** Returns [[0, −i], [i, 0]]. */
  public static Gate y(int qubit) {
    return new Gate.Unitary(Y, List.of(qubit), 0);
  }

  /** Returns diag(1, −1). */
  public static Gate z(int qubit) {
    return phaseOnOne(new Complex(-1, 0), qubit);
  }

  /** Returns the Hadamard gate, (X + Z)/√2. */
  public static Gate h(int qubit) {
    return new Gate.Unitary(H, List.of(qubit), 0);
  }

  /** Returns diag(1, i). */
  public static Gate s(int qubit) {
    return phaseOnOne(Complex.I, qubit);
  }

  /** Returns diag(1, e^(iπ/4)). */
  public static Gate t(int qubit) {
    return phaseOnOne(new Complex(ROOT_HALF.re(), ROOT_HALF.re()), qubit);
  }

  /** Returns diag(1, e^(i·angle)). */
  public static Gate phase(double angle, int qubit) {
    GateChecks.finite(angle, "angle");
    return phaseOnOne(Complex.phase(angle), qubit);
  }

  /** Returns the scalar e^(i·angle). */
  public static Gate globalPhase(double angle) {
    GateChecks.finite(angle, "angle");
    return new Gate.Diagonal(List.of(Complex.phase(angle)), List.of(), 0);
  }

  /** Returns exp(−i·angle·X/2). */
  public static Gate rx(double angle, int qubit) {
    return rotation(PauliString.of(Pauli.X, qubit), angle);
  }

  /** Returns exp(−i·angle·Y/2). */
  public static Gate ry(double angle, int qubit) {
    return rotation(PauliString.of(Pauli.Y, qubit), angle);
  }

  /** Returns exp(−i·angle·Z/2). */
  public static Gate rz(double angle, int qubit) {
    return rotation(PauliString.of(Pauli.Z, qubit), angle);
  }

  /** Returns exp(−i·angle·axis/2). */
  public static Gate rotation(PauliString axis, double angle) {
    return new Gate.Rotation(axis, angle, 0);
  }

  /** Returns [[c, −e^(iλ)s], [e^(iφ)s, e^(i(φ+λ))c]], with c = cos(θ/2) and s = sin(θ/2). */
  public static Gate u(double theta, double phi, double lambda, int qubit) {
    GateChecks.finite(theta + phi + lambda, "angle");
    double cos = Math.cos(theta / 2);
    double sin = Math.sin(theta / 2);
    Complex before = Complex.phase(lambda);
    Complex after = Complex.phase(phi);
    Matrix matrix =
        Matrix.of(
            new Complex(cos, 0),
            before.times(-sin),
            after.times(sin),
            before.times(after).times(cos));
    return new Gate.Unitary(matrix, List.of(qubit), 0);
  }

  /** Returns the controlled bit flip. */
  public static Gate cx(int control, int target) {
    return new Gate.Unitary(X, List.of(target), GateChecks.bit(control));
  }

  /** Returns diag(1, 1, 1, −1). */
  public static Gate cz(int control, int target) {
    return z(target).controlled(GateChecks.bit(control));
  }

  /** Returns the exchange of two qubits. */
  public static Gate swap(int first, int second) {
    return new Gate.Swap(first, second, 0);
  }

  /** Returns a dense gate; bit j of the matrix's row and column numbers is target j. */
  public static Gate unitary(Matrix matrix, int... targets) {
    return new Gate.Unitary(matrix, Arrays.stream(targets).boxed().toList(), 0);
  }

  private static Gate phaseOnOne(Complex phase, int qubit) {
    return new Gate.Diagonal(List.of(ONE, phase), List.of(qubit), 0);
  }
}
