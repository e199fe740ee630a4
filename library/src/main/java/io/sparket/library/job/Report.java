package io.sparket.library.job;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Statistics;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * All that a job found; whatever was not asked for is empty. Immutable. Only Sparket implements
 * this interface; later releases may add methods.
 */
public interface Report extends Serializable {
  /** One estimate of a ground energy: an iteration of Lanczos, or a run of phase estimation. */
  interface Iteration extends Serializable {
    /** Returns its number, from 1. */
    int number();

    /** Returns the energy. */
    double energy();

    /** Returns a measure of how far off the energy is. */
    double residual();
  }

  /** Returns the register's width. */
  int qubits();

  /** Returns the seed that repeats the run, if Sparket was given one or needed to draw one. */
  OptionalLong seed();

  /** Returns how often each outcome came up, in order of key; bit 0 is rightmost in a key. */
  Map<String, Long> counts();

  /** Returns the chosen amplitudes, in the order asked. */
  List<Amplitude> amplitudes();

  /** Returns the likeliest basis states, likeliest first. */
  List<Amplitude> top();

  /** Returns the final value of each observable by name, in the order asked, but for the energy. */
  Map<String, Double> expectations();

  /**
   * Returns one observable's final value; {@code energy} names the energy.
   *
   * @throws IllegalArgumentException if nothing of this name was observed
   */
  double expectation(String name);

  /** Returns the ground energy, or the final energy of an evolution that observed it. */
  OptionalDouble energy();

  /** Returns the standard error of each final mean over trajectories, by name. */
  Map<String, Double> standardErrors();

  /** Returns the time series, whose last point has the final values. */
  List<TimePoint> series();

  /** Returns the {@link Method#name()} of the method; a circuit has none. */
  Optional<String> method();

  /** Returns what the method says of itself, such as {@code steps} and {@code errorEstimate}. */
  Map<String, Number> figures();

  /** Returns the estimates of a search for a ground state. */
  List<Iteration> convergence();

  /** Returns what a user should know of the job, such as a start that was guessed. */
  List<String> warnings();

  /** Returns the work of all the job's simulators. */
  Statistics statistics();

  /** Returns the number of gates that were not redone, if the job resumed from a checkpoint. */
  OptionalLong resumedAtGate();

  /** Returns the time that the job took, without the start of the JVM and of Spark. */
  double simulationSeconds();

  /** Returns the JSON object that the command line prints. */
  String toJson();
}
