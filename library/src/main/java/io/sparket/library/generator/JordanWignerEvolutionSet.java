package io.sparket.library.generator;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Simulator;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import io.sparket.library.internal.Require;
import io.sparket.library.internal.pauli.JordanWigner;
import io.sparket.library.internal.pauli.PauliPolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Reads a term as fermionic. Indices [p, q] denote A = a†_p a_q, and [p, q, r, s] denote A = a†_p
 * a†_q a_r a_s. With c the first coefficient, the term is c·A if A is Hermitian and c(A + A†)
 * otherwise. Indices may repeat; labels are unused.
 *
 * <p>Mode p is qubit p of the register, 1 means occupied, and a_p = Z₀⋯Z_(p−1)(X_p + iY_p)/2 (P.
 * Jordan and E. Wigner, Z. Phys. 47, 631, 1928). A term has at most 8 Pauli strings. They commute,
 * so one gate for each is exact, global phase included. No scratch qubit is needed.
 */
public final class JordanWignerEvolutionSet implements EvolutionSet {
  private static final long serialVersionUID = 1;

  /** The one instance. */
  public static final JordanWignerEvolutionSet INSTANCE = new JordanWignerEvolutionSet();

  private JordanWignerEvolutionSet() {}

  /**
   * Returns the Pauli strings of all terms, in order and unmerged, for expectation values.
   *
   * @throws IllegalArgumentException if a term is malformed
   */
  public static PauliSum sum(GeneratorSystem system) {
    List<PauliTerm> strings = new ArrayList<>();
    for (long position = 0; position < system.size(); position++) {
      strings.addAll(expand(system.term(position)));
    }
    return new PauliSum(strings);
  }

  /**
   * {@inheritDoc}
   *
   * <p>A term needs a coefficient, and 2 or 4 modes within the register that it is evolved on.
   */
  @Override
  public EvolutionUnitary unitary(GeneratorIndex term) {
    List<PauliTerm> strings = expand(term);
    int highest = Collections.max(term.indices());
    return (time, register) -> {
      Require.finite(time, "time");
      if (highest >= register.size()) {
        throw malformed(
            term, "has mode " + highest + ", outside a register of size " + register.size());
      }
      List<Qubit> modes = List.copyOf(register);
      return Operation.each(strings, string -> evolve(string, time, modes)).onQubits(modes);
    };
  }

  private static Operation evolve(PauliTerm term, double time, List<Qubit> modes) {
    PlacedString placed = PlacedString.of(term.string(), modes);
    return Ops.exp(placed.paulis(), -term.coefficient() * time, placed.qubits());
  }

  private static List<PauliTerm> expand(GeneratorIndex term) {
    List<Integer> modes = term.indices();
    if (term.coefficients().isEmpty()) {
      throw malformed(term, "has no coefficient");
    }
    if (modes.size() != 2 && modes.size() != 4) {
      throw malformed(term, "needs 2 or 4 modes, but has " + modes.size());
    }
    PauliPolynomial product = PauliPolynomial.ONE;
    for (int i = 0; i < modes.size(); i++) {
      int mode = modes.get(i);
      if (mode < 0 || mode >= Simulator.MAX_QUBITS) {
        throw malformed(term, "has mode " + mode + ", which is outside any register");
      }
      boolean creates = i < modes.size() / 2;
      product =
          product.times(creates ? JordanWigner.creation(mode) : JordanWigner.annihilation(mode));
    }
    double strength = term.coefficients().get(0) * (product.isHermitian() ? 1 : 2);
    return product.times(new Complex(strength, 0)).hermitianPart().terms();
  }

  private static IllegalArgumentException malformed(GeneratorIndex term, String fault) {
    return new IllegalArgumentException("a fermionic term " + fault + ": " + term);
  }

  private Object readResolve() {
    return INSTANCE;
  }
}
