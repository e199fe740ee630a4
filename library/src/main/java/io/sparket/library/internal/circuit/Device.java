package io.sparket.library.internal.circuit;

import io.sparket.library.internal.classical.Site;

/** The quantum side of a run, as an {@link Interpreter} sees it. Qubits have the file's numbers. */
interface Device {
  /** Returns whether there is a state, in which a measurement must precede what disturbs it. */
  boolean holdsState();

  /** Applies one call of a gate. */
  void apply(GateType gate, double[] angles, int[] qubits);

  /** Measures a qubit, and returns whether it is 1. This may copy the classical state. */
  boolean collapse(int qubit);

  /** Takes a qubit that has just been found in |1⟩ to |0⟩. */
  void clear(int qubit);

  /** Hears of something that is legal but seldom meant. */
  default void warn(Site site, String cause, String suggestion) {}
}
