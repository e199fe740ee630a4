package io.sparket.library.internal.method;

import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** A way to evolve in equal steps. */
interface EvolutionMethod extends Serializable {
  /**
   * What an evolution takes.
   *
   * @param gates the gates, or 0 if they cannot be counted in advance
   * @param applications about how many times some gate or term is applied to the state
   * @param extraQubits log2 of the memory needed, in states
   */
  record Cost(double gates, double applications, int extraQubits) {}

  /** One evolution under way. */
  interface Stepper {
    /** Takes {@code count} steps, of which the first has this number. */
    void advance(long first, long count);

    /** Returns what is worth reporting, once all steps are taken. */
    default Map<String, Number> figures() {
      return Map.of();
    }
  }

  /** Returns which method this is. */
  MethodKind kind();

  /** Adds the settings on which the result depends. */
  void describe(Identity identity);

  /** Tells whether the final state depends on the seed. */
  default boolean random() {
    return false;
  }

  /** Returns what it takes to evolve in this many steps. */
  Cost cost(Dynamics dynamics, long steps);

  /**
   * Begins an evolution of a machine's first qubits. It reports progress unless it counts gates.
   */
  Stepper begin(
      Dynamics dynamics, long steps, Machine machine, List<Qubit> register, ProgressSink progress);
}
