package io.sparket.library.internal.circuit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts the loop turns and calls that no jump can pass. A program that is sure to pass the limit
 * can then be refused without being run up to it.
 */
final class SureTurns {
  private SureTurns() {}

  /** Counts from the start of a body to the last instruction so far. */
  static long from(int start, List<Instruction> instructions) {
    long turns = 0;
    int sureFrom = start;
    for (int at = start; at < instructions.size(); at++) {
      Instruction instruction = instructions.get(at);
      Label target = target(instruction);
      if (instruction instanceof Instruction.Return || (target != null && !target.isPlaced())) {
        break;
      }
      if (at >= sureFrom) {
        turns = CircuitLimits.sum(turns, turnsOf(instruction, instructions));
      }
      sureFrom = target == null ? sureFrom : Math.max(sureFrom, target.position);
    }
    return turns;
  }

  private static long turnsOf(Instruction instruction, List<Instruction> instructions) {
    if (instruction instanceof Instruction.Next next
        && instructions.get(next.exit().position - 1) instanceof Instruction.Repeat loop) {
      return loop.fewestTurns();
    }
    return instruction instanceof Instruction.Call call ? call.routine().fewestTurns : 0;
  }

  private static @Nullable Label target(Instruction instruction) {
    if (instruction instanceof Instruction.Jump jump) {
      return jump.target();
    } else if (instruction instanceof Instruction.JumpUnless jump) {
      return jump.target();
    }
    return instruction instanceof Instruction.Next next ? next.exit() : null;
  }
}
