package io.sparket.library.internal.circuit;

import io.sparket.library.internal.classical.Memory;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** All of one branch of a run but its amplitudes. */
final class ClassicalState {
  /**
   * A subroutine that has not returned.
   *
   * @param call what called it
   * @param position where the caller goes on
   * @param variables where the caller's variables start
   * @param depth the number of such frames
   * @param footprint the memory of all their variables, counted in instructions
   * @param below the caller's own frame
   */
  record Frame(
      Instruction.Call call,
      int position,
      int variables,
      int depth,
      long footprint,
      @Nullable Frame below) {}

  final Memory memory;

  /** Qubits that have been measured, but not yet collapsed. */
  final BitSet measured = new BitSet();

  /** Qubits that have been reset, but not yet cleared. */
  final BitSet reset = new BitSet();

  /** Qubits that the current instruction has collapsed, and those of them that gave 1. */
  final BitSet decided = new BitSet();

  final BitSet ones = new BitSet();

  @Nullable Frame frame;
  int position;
  long gates;
  long turns;
  long steps;
  boolean collapsedInTurn;

  ClassicalState(int variables) {
    memory = new Memory(variables);
  }

  ClassicalState(ClassicalState original) {
    memory = new Memory(original.memory);
    measured.or(original.measured);
    reset.or(original.reset);
    decided.or(original.decided);
    ones.or(original.ones);
    frame = original.frame;
    position = original.position;
    gates = original.gates;
    turns = original.turns;
    steps = original.steps;
    collapsedInTurn = original.collapsedInTurn;
  }
}
