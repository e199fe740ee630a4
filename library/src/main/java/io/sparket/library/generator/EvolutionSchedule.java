package io.sparket.library.generator;

import java.io.Serializable;

/**
 * A Hamiltonian that changes along a schedule.
 *
 * @param set what the terms mean
 * @param system the terms at each point of the schedule
 */
public record EvolutionSchedule(EvolutionSet set, TimeDependentGeneratorSystem system)
    implements Serializable {
  /** Returns the Hamiltonian at a schedule value from 0 to 1. */
  public EvolutionGenerator at(double s) {
    return new EvolutionGenerator(set, system.at(s));
  }
}
