package io.sparket.library;

import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.Result;
import io.sparket.library.internal.Require;
import io.sparket.library.internal.operation.Action;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The gates and assertions, meant for static import. Angles are radians, and global phase is part
 * of each definition. Paulis pair with qubits by position.
 *
 * <p>Each method throws {@link IllegalArgumentException} for repeated or released qubits, qubits of
 * different machines, lists of unequal length, and numbers that are not finite.
 */
public final class Ops {
  private static final double CERTAINTY_TOLERANCE = 1e-10;

  private Ops() {}

  /** Returns the bit flip, [[0, 1], [1, 0]]. */
  public static Operation x(Qubit qubit) {
    return gate(Action.Fixed.X, List.of(qubit));
  }

  /** Returns [[0, −i], [i, 0]]. */
  public static Operation y(Qubit qubit) {
    return gate(Action.Fixed.Y, List.of(qubit));
  }

  /** Returns diag(1, −1). */
  public static Operation z(Qubit qubit) {
    return gate(Action.Fixed.Z, List.of(qubit));
  }

  /** Returns the Hadamard gate, (X + Z)/√2. */
  public static Operation h(Qubit qubit) {
    return gate(Action.Fixed.H, List.of(qubit));
  }

  /** Returns diag(1, i). */
  public static Operation s(Qubit qubit) {
    return gate(Action.Fixed.S, List.of(qubit));
  }

  /** Returns diag(1, e^(iπ/4)). */
  public static Operation t(Qubit qubit) {
    return gate(Action.Fixed.T, List.of(qubit));
  }

  /** Returns exp(−i·angle·P/2); for P = I that is the scalar e^(−i·angle/2). */
  public static Operation r(Pauli axis, double angle, Qubit qubit) {
    return gate(new Action.Rotation(List.of(axis), Require.finite(angle, "angle")), List.of(qubit));
  }

  /** Returns exp(−i·angle·X/2). */
  public static Operation rx(double angle, Qubit qubit) {
    return r(Pauli.X, angle, qubit);
  }

  /** Returns exp(−i·angle·Y/2). */
  public static Operation ry(double angle, Qubit qubit) {
    return r(Pauli.Y, angle, qubit);
  }

  /** Returns exp(−i·angle·Z/2). */
  public static Operation rz(double angle, Qubit qubit) {
    return r(Pauli.Z, angle, qubit);
  }

  /** Returns exp(+iπkP/2^n). Both the sign and the factor 2 differ from {@link #r}. */
  public static Operation rFrac(Pauli axis, long k, int n, Qubit qubit) {
    return expFrac(List.of(axis), k, n, List.of(qubit));
  }

  /** Returns diag(1, e^(i·angle)). */
  public static Operation r1(double angle, Qubit qubit) {
    return gate(new Action.Phase(Require.finite(angle, "angle")), List.of(qubit));
  }

  /** Returns diag(1, e^(+iπk/2^n)). Whole turns are taken off k exactly, however large it is. */
  public static Operation r1Frac(long k, int n, Qubit qubit) {
    return r1(dyadicAngle(k, n), qubit);
  }

  /**
   * Returns the general gate on one qubit, with Qiskit's phase: [[c, −e^(iλ)s], [e^(iφ)s,
   * e^(i(φ+λ))c]], where c = cos(θ/2) and s = sin(θ/2).
   */
  public static Operation u(double theta, double phi, double lambda, Qubit qubit) {
    return unitary(((Gate.Unitary) Gates.u(theta, phi, lambda, 0)).matrix(), qubit);
  }

  /** Returns the factor −1 where both qubits are 1. */
  public static Operation cz(Qubit control, Qubit target) {
    return z(target).controlled(control);
  }

  /** Returns the flip of the target where the control is 1. */
  public static Operation cnot(Qubit control, Qubit target) {
    return x(target).controlled(control);
  }

  /** Returns the Toffoli gate: the flip of the target where both controls are 1. */
  public static Operation ccnot(Qubit first, Qubit second, Qubit target) {
    return x(target).controlled(first, second);
  }

  /** Returns the exchange of two qubits' contents. */
  public static Operation swap(Qubit first, Qubit second) {
    return gate(Action.Fixed.SWAP, List.of(first, second));
  }

  /** Returns the exchange of two qubits' contents where the control is 1. */
  public static Operation fredkin(Qubit control, Qubit first, Qubit second) {
    return swap(first, second).controlled(control);
  }

  /** Returns X on each qubit; with none, the identity. */
  public static Operation multiX(List<Qubit> qubits) {
    return Operation.each(qubits, Ops::x).onQubits(qubits);
  }

  /** Returns exp(+i·angle·P) for a tensor product P, as one gate. Evolution for time t is −t. */
  public static Operation exp(List<Pauli> paulis, double angle, List<Qubit> qubits) {
    Checks.paired(paulis, qubits);
    double turn = Require.finite(-2 * Require.finite(angle, "angle"), "doubled angle");
    return gate(new Action.Rotation(List.copyOf(paulis), turn), qubits);
  }

  /** Returns exp(+iπkP/2^n) for a tensor product P. */
  public static Operation expFrac(List<Pauli> paulis, long k, int n, List<Qubit> qubits) {
    return exp(paulis, dyadicAngle(k, n), qubits);
  }

  /** Returns the factor e^(i·angle) where all these qubits, at least one, are 1. */
  public static Operation rAll1(double angle, List<Qubit> qubits) {
    if (qubits.isEmpty()) {
      throw new IllegalArgumentException("a phase on all ones or all zeros needs at least 1 qubit");
    }
    List<Qubit> usable = Checks.usable(qubits);
    return r1(angle, Lists.tail(usable)).controlled(usable.subList(0, usable.size() - 1));
  }

  /** Returns the factor e^(i·angle) where all these qubits, at least one, are 0. */
  public static Operation rAll0(double angle, List<Qubit> qubits) {
    return Operation.within(multiX(qubits), rAll1(angle, qubits)).onQubits(qubits);
  }

  /** Returns the scalar e^(i·angle), which a control turns into a relative phase. */
  public static Operation globalPhase(double angle) {
    return gate(new Action.Phase(Require.finite(angle, "angle")), List.of());
  }

  /** Returns a tensor product of Paulis, with no further phase. */
  public static Operation applyPauli(List<Pauli> paulis, List<Qubit> qubits) {
    Checks.paired(paulis, qubits);
    return Operation.each(Lists.zip(paulis, qubits, Ops::pauli), factor -> factor).onQubits(qubits);
  }

  /** Returns the string of a length with one Pauli at a position from 0, and I elsewhere. */
  public static List<Pauli> embedPauli(Pauli pauli, int position, int length) {
    if (position < 0 || position >= length) {
      throw new IllegalArgumentException(
          "position " + position + " is outside a Pauli string of length " + length);
    }
    Pauli[] string = new Pauli[length];
    Arrays.fill(string, Pauli.I);
    string[position] = pauli;
    return List.of(string);
  }

  /** Returns a dense gate; bit j of the matrix's row and column numbers is target j. */
  public static Operation unitary(Matrix matrix, Qubit... targets) {
    int needed = Integer.numberOfTrailingZeros(matrix.dimension());
    if (targets.length != needed) {
      throw new IllegalArgumentException(
          "the number of targets must be %d for a matrix of size %d, but is %d"
              .formatted(needed, matrix.dimension(), targets.length));
    }
    return gate(new Action.Dense(matrix), List.of(targets));
  }

  /**
   * Returns a check that a joint measurement would give an outcome with a probability. It leaves
   * the state and the random source alone, and is skipped in adjoint and controlled forms. When it
   * fails, {@link Machine#apply} throws {@link IllegalStateException} with the message and both
   * probabilities.
   *
   * @param probability from 0 to 1
   * @param tolerance the largest difference that passes; not negative
   */
  public static Operation assertProbability(
      List<Pauli> paulis,
      List<Qubit> qubits,
      Result outcome,
      double probability,
      String message,
      double tolerance) {
    Checks.paired(paulis, qubits);
    Require.fraction(probability, "probability");
    Require.notNegative(tolerance, "tolerance");
    List<Pauli> string = List.copyOf(paulis);
    List<Qubit> targets = Checks.usable(qubits);
    Consumer<Machine> check =
        machine -> {
          double actual = machine.probability(string, targets, outcome);
          if (!(Math.abs(actual - probability) <= tolerance)) {
            throw new IllegalStateException(
                "%s: expected %s with probability %s, but the probability is %s"
                    .formatted(message, outcome, probability, actual));
          }
        };
    return new Operation(new Body.Assertion(check, targets));
  }

  /** Returns {@link #assertProbability} for an outcome that must be certain, to within 1e-10. */
  public static Operation assertOutcome(
      List<Pauli> paulis, List<Qubit> qubits, Result outcome, String message) {
    return assertProbability(paulis, qubits, outcome, 1, message, CERTAINTY_TOLERANCE);
  }

  /** Returns {@link #assertOutcome} for each of these qubits being in |0⟩. */
  public static Operation assertAllZero(List<Qubit> qubits, String message) {
    return Operation.each(
            qubits, qubit -> assertOutcome(List.of(Pauli.Z), List.of(qubit), Result.ZERO, message))
        .onQubits(qubits);
  }

  private static Operation pauli(Pauli pauli, Qubit qubit) {
    return switch (pauli) {
      case I -> Operation.identity();
      case X -> x(qubit);
      case Y -> y(qubit);
      case Z -> z(qubit);
    };
  }

  private static Operation gate(Action action, List<Qubit> targets) {
    return new Operation(new Body.Single(action, Checks.usable(targets)));
  }

  /** Returns πk/2^n, less whole turns. */
  private static double dyadicAngle(long k, int n) {
    if (n < 0) {
      return 0;
    }
    // Keeping the low n + 1 bits, signed, reduces k modulo 2^(n+1).
    int dropped = Math.max(0, Long.SIZE - 1 - n);
    return Math.PI * Math.scalb((double) ((k << dropped) >> dropped), -n);
  }
}
