package io.sparket.library.generator;

import java.io.Serializable;

/**
 * A Hamiltonian, as the sum of a system's terms.
 *
 * @param set what the terms mean
 * @param system the terms
 */
public record EvolutionGenerator(EvolutionSet set, GeneratorSystem system)
    implements Serializable {}
