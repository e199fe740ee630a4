package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.internal.extension.LadderSum;
import java.io.Serializable;
import java.util.Optional;

/** The real or the imaginary part of an operator's matrix, in a form that can go to executors. */
public record OperatorPart(PauliSum operator, boolean imaginary) implements Serializable {
  /** Returns the tables for a basis, unless this part is 0. */
  Optional<SectorOperator> tables(LadderSum moves, SectorBasis basis, int threads) {
    SplitTerms terms = SplitTerms.of(moves, imaginary ? Complex::im : Complex::re, basis);
    return terms.isEmpty()
        ? Optional.empty()
        : Optional.of(SectorOperator.of(terms, basis, threads));
  }
}
