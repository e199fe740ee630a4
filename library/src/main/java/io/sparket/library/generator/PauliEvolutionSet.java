package io.sparket.library.generator;

import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Reads a term as c·P: the labels 0, 1, 2 and 3 put I, X, Y and Z on the indexed qubits, and c is
 * the first coefficient. The evolution e^(−icPt) is one gate, and needs no scratch qubit.
 */
public final class PauliEvolutionSet implements EvolutionSet {
  private static final long serialVersionUID = 1;

  /** The one instance. */
  public static final PauliEvolutionSet INSTANCE = new PauliEvolutionSet();

  private static final List<Pauli> BY_LABEL = List.of(Pauli.I, Pauli.X, Pauli.Y, Pauli.Z);

  private PauliEvolutionSet() {}

  /** Returns the generator of a Pauli sum, with the terms in the same order. */
  public static EvolutionGenerator generator(PauliSum sum) {
    List<PauliTerm> terms = sum.terms();
    GeneratorSystem.PortableTerms encoded = position -> encode(terms.get((int) position));
    return new EvolutionGenerator(INSTANCE, GeneratorSystem.of(terms.size(), encoded));
  }

  /**
   * Returns a system's terms as a Pauli sum, in the same order, for expectation values.
   *
   * @throws IllegalArgumentException if a term is malformed
   */
  public static PauliSum sum(GeneratorSystem system) {
    return new PauliSum(
        LongStream.range(0, system.size()).mapToObj(j -> decode(system.term(j))).toList());
  }

  private static PauliTerm decode(GeneratorIndex term) {
    requireWellFormed(term);
    PauliString string = PauliString.IDENTITY;
    for (int i = 0; i < term.labels().size(); i++) {
      string = string.with(BY_LABEL.get(term.labels().get(i)), term.indices().get(i));
    }
    return new PauliTerm(term.coefficients().get(0), string);
  }

  private static GeneratorIndex encode(PauliTerm term) {
    long rest = term.string().support();
    Integer[] labels = new Integer[Long.bitCount(rest)];
    Integer[] indices = new Integer[labels.length];
    for (int i = 0; rest != 0; i++, rest &= rest - 1) {
      int qubit = Long.numberOfTrailingZeros(rest);
      labels[i] = BY_LABEL.indexOf(term.string().at(qubit));
      indices[i] = qubit;
    }
    return new GeneratorIndex(List.of(labels), List.of(term.coefficient()), List.of(indices));
  }

  /**
   * {@inheritDoc}
   *
   * <p>A term needs a coefficient, and one label from 0 to 3 for each index. Its indices must
   * differ, and lie within the register that it is evolved on.
   */
  @Override
  public EvolutionUnitary unitary(GeneratorIndex term) {
    requireWellFormed(term);
    return (time, register) -> evolve(term, time, register);
  }

  private static void requireWellFormed(GeneratorIndex term) {
    if (term.coefficients().isEmpty()) {
      throw malformed(term, "has no coefficient");
    }
    if (term.labels().size() != term.indices().size()) {
      throw malformed(term, "needs one label for each index");
    }
    // Shifts wrap, so the mask only says which indices may be repeats.
    long seen = 0;
    for (int i = 0; i < term.labels().size(); i++) {
      int label = term.labels().get(i);
      int index = term.indices().get(i);
      if (label < 0 || label >= BY_LABEL.size()) {
        throw malformed(term, "has label " + label + ", but only 0 to 3 (I, X, Y, Z) exist");
      }
      if (index < 0) {
        throw malformed(term, "has index " + index + ", which is outside any register");
      }
      if ((seen & 1L << index) != 0 && term.indices().indexOf(index) < i) {
        throw malformed(term, "repeats index " + index);
      }
      seen |= 1L << index;
    }
  }

  private static Operation evolve(GeneratorIndex term, double time, List<Qubit> register) {
    Pauli[] paulis = new Pauli[term.labels().size()];
    Qubit[] qubits = new Qubit[paulis.length];
    for (int i = 0; i < paulis.length; i++) {
      int index = term.indices().get(i);
      if (index >= register.size()) {
        throw malformed(
            term, "has index " + index + ", outside a register of size " + register.size());
      }
      paulis[i] = BY_LABEL.get(term.labels().get(i));
      qubits[i] = register.get(index);
    }
    return Ops.exp(List.of(paulis), -term.coefficients().get(0) * time, List.of(qubits));
  }

  private static IllegalArgumentException malformed(GeneratorIndex term, String fault) {
    return new IllegalArgumentException("a Pauli term " + fault + ": " + term);
  }

  private Object readResolve() {
    return INSTANCE;
  }
}
