package io.sparket.library.generator;

import io.sparket.library.internal.Require;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * One term of a Hamiltonian. Only an {@link EvolutionSet} gives it a meaning.
 *
 * @param labels which kind of term this is
 * @param coefficients finite numbers; the first is the term's strength
 * @param indices the positions in the register that it acts on
 */
public record GeneratorIndex(List<Integer> labels, List<Double> coefficients, List<Integer> indices)
    implements Serializable {
  /** Copies the lists, and rejects a coefficient that is NaN or infinite. */
  public GeneratorIndex {
    labels = List.copyOf(labels);
    coefficients = List.copyOf(coefficients);
    indices = List.copyOf(indices);
    for (double coefficient : coefficients) {
      Require.finite(coefficient, "coefficient");
    }
  }

  GeneratorIndex scaled(double factor) {
    List<Double> scaled = new ArrayList<>(coefficients);
    if (scaled.isEmpty()) {
      throw new IllegalArgumentException("a term with no coefficient cannot be scaled: " + this);
    }
    scaled.set(0, factor * scaled.get(0));
    return new GeneratorIndex(labels, scaled, indices);
  }
}
