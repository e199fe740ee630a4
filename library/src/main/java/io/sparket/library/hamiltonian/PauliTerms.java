package io.sparket.library.hamiltonian;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.library.input.Limit;
import io.sparket.library.internal.pauli.FermionSum;
import io.sparket.library.internal.text.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects a file's Pauli terms, and makes a real sum of them or refuses them. */
final class PauliTerms {
  private final SourceText source;
  private final List<PauliTerm> real = new ArrayList<>();
  private final List<Written> complex = new ArrayList<>();
  private double scale;

  private record Written(Complex coefficient, PauliString string, int offset) {}

  PauliTerms(SourceText source) {
    this.source = source;
  }

  void add(Complex coefficient, PauliString string, int offset) {
    if (real.size() >= source.limits().get(Limit.TERMS)) {
      throw source.overLimit(offset, Limit.TERMS, "by here the operator has too many terms");
    }
    real.add(new PauliTerm(coefficient.re(), string));
    if (coefficient.im() != 0) {
      complex.add(new Written(coefficient, string, offset));
    }
    // A large constant, such as a core energy, must not hide a fault in the other terms.
    if (string.support() != 0) {
      scale = Math.max(scale, Math.abs(coefficient.re()));
    }
  }

  PauliSum hermitianSum() {
    Map<PauliString, Double> imaginary = new HashMap<>();
    complex.forEach(term -> imaginary.merge(term.string(), term.coefficient().im(), Double::sum));
    for (Written term : complex) {
      Complex value = term.coefficient();
      double noise = FermionSum.ROUNDING_NOISE * Math.max(scale, Math.abs(value.re()));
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
    }
    return new PauliSum(real);
  }
}
