package io.sparket.library.hamiltonian;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.text.SourceText;
import java.nio.file.Path;
import java.util.List;

/** An immutable Hermitian operator, read from OpenFermion's {@code QubitOperator} text. */
public final class Hamiltonian {
  private final PauliSum sum;
  private final List<String> warnings;

  Hamiltonian(PauliSum sum, List<String> warnings) {
    this.sum = sum;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Reads a file.
   *
   * @throws RefusalException if it is unreadable, malformed or not Hermitian
   */
  public static Hamiltonian read(Path file) {
    return QubitOperatorReader.read(SourceText.read(file));
  }

  /**
   * Reads text; messages call it {@code name}.
   *
   * @throws RefusalException if it is malformed or not Hermitian
   */
  public static Hamiltonian parse(String name, String text) {
    return QubitOperatorReader.read(SourceText.of(name, text));
  }

  /** Returns the terms in file order, with none merged or dropped. */
  public PauliSum sum() {
    return sum;
  }

  /** Returns one more than the highest qubit that a term acts on. */
  public int qubits() {
    return Long.SIZE - Long.numberOfLeadingZeros(sum.support());
  }

  /** Returns what a user should be told about a file that was read all the same. */
  public List<String> warnings() {
    return warnings;
  }
}
