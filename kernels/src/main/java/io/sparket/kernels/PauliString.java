package io.sparket.kernels;

import io.sparket.kernels.internal.extension.PauliFactor;
import java.io.Serializable;
import java.util.StringJoiner;

/**
 * A tensor product of Pauli operators. A qubit in both masks carries Y.
 *
 * @param xMask the qubits that carry X or Y
 * @param zMask the qubits that carry Z or Y
 */
public record PauliString(long xMask, long zMask) implements Serializable {
  /** The identity on every qubit. */
  public static final PauliString IDENTITY = new PauliString(0, 0);

  /** Rejects a mask with bit 63, which is no qubit. */
  public PauliString {
    if ((xMask | zMask) < 0) {
      throw GateChecks.outOfRange(Long.SIZE - 1);
    }
  }

  /** Returns {@code pauli} on one qubit. */
  public static PauliString of(Pauli pauli, int qubit) {
    return IDENTITY.with(pauli, qubit);
  }

  /**
   * Reads factors such as {@code "Z0 X3"}. Blank text and a lone {@code "I"} are the identity.
   *
   * @throws IllegalArgumentException if a factor is malformed or a qubit is named twice
   */
  public static PauliString parse(String text) {
    PauliString string = IDENTITY;
    for (PauliFactor factor : PauliFactor.parseAll(text)) {
      string = string.with(factor.pauli(), factor.qubit());
    }
    return string;
  }

  /**
   * Returns this string with one more factor.
   *
   * @throws IllegalArgumentException if the qubit already carries X, Y or Z
   */
  public PauliString with(Pauli pauli, int qubit) {
    long bit = GateChecks.bit(qubit);
    if ((support() & bit) != 0) {
      throw new IllegalArgumentException("qubit " + qubit + " appears twice in a Pauli string");
    }
    return new PauliString(
        pauli == Pauli.X || pauli == Pauli.Y ? xMask | bit : xMask,
        pauli == Pauli.Z || pauli == Pauli.Y ? zMask | bit : zMask);
  }

  /** Returns the factor on one qubit. */
  public Pauli at(int qubit) {
    long bit = GateChecks.bit(qubit);
    if ((xMask & bit) == 0) {
      return (zMask & bit) == 0 ? Pauli.I : Pauli.Z;
    }
    return (zMask & bit) == 0 ? Pauli.X : Pauli.Y;
  }

  /** Returns the mask of qubits that carry X, Y or Z. */
  public long support() {
    return xMask | zMask;
  }

  /** Returns the form that {@link #parse} reads. */
  @Override
  public String toString() {
    StringJoiner factors = new StringJoiner(" ").setEmptyValue("I");
    for (long rest = support(); rest != 0; rest &= rest - 1) {
      int qubit = Long.numberOfTrailingZeros(rest);
      factors.add(at(qubit).name() + qubit);
    }
    return factors.toString();
  }
}
