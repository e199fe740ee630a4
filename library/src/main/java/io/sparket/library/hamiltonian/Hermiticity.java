package io.sparket.library.hamiltonian;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.library.internal.text.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns terms with complex coefficients into a real sum, or refuses them. */
final class Hermiticity {
  /** Relative, so that the verdict does not depend on the unit of energy. */
  private static final double ROUNDING_NOISE = 1e-8;

  /** A term as written, with its place in the source. */
  record Term(Complex coefficient, PauliString string, int offset) {}

  private Hermiticity() {}

  static PauliSum realSum(List<Term> terms, SourceText source) {
    double scale = 0;
    Map<PauliString, Double> imaginary = new HashMap<>();
    for (Term term : terms) {
      // A large constant, such as a core energy, must not hide a fault in the other terms.
      if (term.string().support() != 0) {
        scale = Math.max(scale, Math.abs(term.coefficient().re()));
      }
      if (term.coefficient().im() != 0) {
        imaginary.merge(term.string(), term.coefficient().im(), Double::sum);
      }
    }
    List<PauliTerm> real = new ArrayList<>(terms.size());
    for (Term term : terms) {
      Complex value = term.coefficient();
      double noise = ROUNDING_NOISE * Math.max(scale, Math.abs(value.re()));
      if (Math.abs(value.im()) > noise
          && Math.abs(imaginary.getOrDefault(term.string(), 0.0)) > noise) {
        throw source.refusal(
            term.offset(),
            "the operator is not Hermitian: the coefficient of "
                + term.string()
                + " has the imaginary part "
                + value.im(),
            "Pauli terms need real coefficients; (H + H^dagger)/2 is the Hermitian part of H.");
      }
      real.add(new PauliTerm(value.re(), term.string()));
    }
    return new PauliSum(real);
  }
}
