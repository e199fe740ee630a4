package io.sparket.library.generator;

import java.io.Serializable;

/** Says what terms mean. {@link PauliEvolutionSet} is one such set; users may write others. */
@FunctionalInterface
public interface EvolutionSet extends Serializable {
  /**
   * Returns the evolution under one term.
   *
   * @throws IllegalArgumentException if the term is malformed for this set
   */
  EvolutionUnitary unitary(GeneratorIndex term);
}
