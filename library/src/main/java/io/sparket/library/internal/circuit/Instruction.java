package io.sparket.library.internal.circuit;

/**
 * One step of a {@link Program}. Control flow is jumps in a flat list, so that a position and the
 * classical state are all that it takes to resume a run at a measurement.
 */
public sealed interface Instruction {
  /** Calls a gate. */
  record Apply(GateType gate, double[] angles, int[] qubits) implements Instruction {}

  /** Measures a qubit into a bit. */
  record Measure(int qubit, int bit) implements Instruction {}

  /** Puts a qubit in |0⟩. */
  record Reset(int qubit) implements Instruction {}

  /** Goes on at the later position {@code target} unless a condition holds. */
  record JumpUnless(Condition condition, int target) implements Instruction {}
}
