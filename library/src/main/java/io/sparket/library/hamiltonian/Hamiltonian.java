package io.sparket.library.hamiltonian;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.input.Source;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable Hermitian operator on qubits. It is read from OpenFermion or PennyLane text, Pauli
 * labels (as text, CSV or JSON), FCIDUMP or Broombridge, told apart by content, or made by a {@link
 * Model}. Fermions are mapped by Jordan-Wigner.
 */
public final class Hamiltonian implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int TERMS_SHOWN = 4;

  private final PauliSum sum;
  private final int qubits;
  private final boolean fermionic;
  private final long initialState;
  private final @Nullable Electrons electrons;
  private final List<String> warnings;

  private Hamiltonian(
      PauliSum sum,
      int qubits,
      boolean fermionic,
      long initialState,
      @Nullable Electrons electrons,
      List<String> warnings) {
    this.sum = sum;
    this.qubits = Math.max(qubits, sum.width());
    this.fermionic = fermionic;
    this.initialState = initialState;
    this.electrons = electrons;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the Hamiltonian of a sum, on one more qubit than the highest that it acts on. */
  public static Hamiltonian of(PauliSum sum) {
    return ofQubits(sum, 0);
  }

  /**
   * Returns the Hamiltonian of a sum on this many qubits, of which some may be idle.
   *
   * @throws IllegalArgumentException if the sum needs more qubits, or there are over 63
   */
  public static Hamiltonian of(PauliSum sum, int qubits) {
    if (qubits < sum.width() || qubits > Simulator.MAX_QUBITS) {
      throw new IllegalArgumentException(
          "the number of qubits must be from the sum's own %d to %d, but is %d"
              .formatted(sum.width(), Simulator.MAX_QUBITS, qubits));
    }
    return ofQubits(sum, qubits);
  }

  static Hamiltonian ofQubits(PauliSum sum, int declared) {
    return new Hamiltonian(sum, declared, false, 0, null, List.of());
  }

  static Hamiltonian ofFermions(
      PauliSum sum, int modes, long initialState, @Nullable Electrons electrons) {
    return new Hamiltonian(sum, modes, true, initialState, electrons, List.of());
  }

  Hamiltonian withWarning(String warning) {
    List<String> all = new ArrayList<>(warnings);
    all.add(warning);
    return new Hamiltonian(sum, qubits, fermionic, initialState, electrons, all);
  }

  /**
   * Reads a file, which may be compressed by gzip.
   *
   * @throws RefusalException if it is unreadable, malformed, ambiguous or not Hermitian
   */
  public static Hamiltonian read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file as {@link #read(Path)} does, with options. */
  public static Hamiltonian read(Path file, ReadOptions options) {
    return read(Source.of(file), options);
  }

  /** Reads a file from anywhere, as {@link #read(Path, ReadOptions)} does. */
  public static Hamiltonian read(Source file, ReadOptions options) {
    return Formats.read(SourceText.read(file, options.limits()), options);
  }

  /**
   * Reads text; messages call it {@code name}.
   *
   * @throws RefusalException if it is malformed, ambiguous or not Hermitian
   */
  public static Hamiltonian parse(String name, String text) {
    return parse(name, text, ReadOptions.defaults());
  }

  /** Reads text as {@link #parse(String, String)} does, with options. */
  public static Hamiltonian parse(String name, String text, ReadOptions options) {
    return Formats.read(SourceText.of(name, text, options.limits()), options);
  }

  /**
   * Returns the terms. Those of a file of Pauli terms keep its order; none is merged or dropped.
   */
  public PauliSum sum() {
    return sum;
  }

  /** Returns the width that the input declares, else one more than the highest qubit acted on. */
  public int qubits() {
    return qubits;
  }

  /** Tells whether the qubits are fermionic modes, in which 1 means occupied. */
  public boolean isFermionic() {
    return fermionic;
  }

  /**
   * Returns the index of the basis state to start from: Hartree-Fock for a molecule, Néel order for
   * the Hubbard model, and else 0. It need not overlap the ground state.
   */
  public long initialState() {
    return initialState;
  }

  /** Returns the electrons that the input states, whose numbers the operator conserves. */
  public Optional<Electrons> electrons() {
    return Optional.ofNullable(electrons);
  }

  /** Returns what a user should be told about a file that was read all the same. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the size and the first few terms; {@link #sum()} prints them all. */
  @Override
  public String toString() {
    List<PauliTerm> terms = sum.terms();
    int shown = Math.min(terms.size(), TERMS_SHOWN);
    return "Hamiltonian[%s, %s: %s%s]"
        .formatted(
            Wording.count(qubits, fermionic ? "mode" : "qubit"),
            Wording.count(terms.size(), "term"),
            new PauliSum(terms.subList(0, shown)),
            shown < terms.size() ? " + ..." : "");
  }
}
