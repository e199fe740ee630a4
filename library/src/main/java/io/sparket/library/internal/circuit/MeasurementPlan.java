package io.sparket.library.internal.circuit;

import java.util.BitSet;
import java.util.List;

/** Finds the measurements and resets that need not collapse the state where they stand. */
final class MeasurementPlan {
  private final BitSet postponed = new BitSet();

  /**
   * Plans a program. A measurement is final if no later step mixes its qubit or reads its bit. If
   * only bits are looked at afterwards, a reset that is its qubit's last step can be left out.
   */
  MeasurementPlan(Program program, boolean stateIsRead) {
    BitSet touchedLater = new BitSet();
    BitSet mixedLater = new BitSet();
    BitSet readLater = new BitSet();
    List<Instruction> instructions = program.instructions();
    for (int at = instructions.size() - 1; at >= 0; at--) {
      Instruction instruction = instructions.get(at);
      if (instruction instanceof Instruction.Apply apply) {
        int[] qubits = apply.qubits();
        for (int i = 0; i < qubits.length; i++) {
          touchedLater.set(qubits[i]);
          if (apply.gate().effect(i) == GateType.Effect.MIXING) {
            mixedLater.set(qubits[i]);
          }
        }
      } else if (instruction instanceof Instruction.Measure measure) {
        postponed.set(at, !mixedLater.get(measure.qubit()) && !readLater.get(measure.bit()));
        touchedLater.set(measure.qubit());
      } else if (instruction instanceof Instruction.Reset reset) {
        if (stateIsRead || touchedLater.get(reset.qubit())) {
          mixedLater.set(reset.qubit());
        } else {
          postponed.set(at);
        }
      } else if (instruction instanceof Instruction.JumpUnless jump) {
        readLater.set(jump.condition().bits().first(), jump.condition().bits().end());
      }
    }
  }

  /** Returns whether the measurement or reset at a position can wait for the end of the run. */
  boolean isPostponed(int position) {
    return postponed.get(position);
  }
}
