package io.sparket.library.job;

import java.io.Serializable;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What was observed at one time of an evolution. Only Sparket implements this interface; later
 * releases may add methods.
 */
public interface TimePoint extends Serializable {
  /** Returns the time. */
  double time();

  /** Returns the observables' values by name, in the order asked, but for the energy. */
  Map<String, Double> expectations();

  /**
   * Returns one observable's value; {@code energy} names the energy.
   *
   * @throws IllegalArgumentException if nothing of this name was observed
   */
  double expectation(String name);

  /** Returns the energy, if it was observed. */
  OptionalDouble energy();

  /** Returns the standard error of each mean over trajectories, by name; else nothing. */
  Map<String, Double> standardErrors();
}
