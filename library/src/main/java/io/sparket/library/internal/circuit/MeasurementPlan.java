package io.sparket.library.internal.circuit;

import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Value;
import io.sparket.library.internal.classical.Variable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the measurements and resets that should collapse the state where they stand, because a
 * later statement is seen to depend on them: collapsing early frees memory. Any other waits until
 * something does depend on it, so the plan need not see through loops and subroutines.
 */
final class MeasurementPlan {
  private final BitSet collapsing = new BitSet();

  private MeasurementPlan() {}

  /** Returns the plan that puts everything off. */
  static MeasurementPlan none() {
    return new MeasurementPlan();
  }

  /** Plans a program. If only bits are looked at afterwards, even resets can be put off. */
  static MeasurementPlan of(List<Instruction> instructions, boolean stateIsRead) {
    MeasurementPlan plan = new MeasurementPlan();
    BitSet touchedLater = new BitSet();
    BitSet mixedLater = new BitSet();
    Map<Integer, BitSet> readLater = new HashMap<>();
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
        BitSet read = readLater.get(measure.register().slot());
        plan.collapsing.set(
            at, mixedLater.get(measure.qubit()) || (read != null && read.get(measure.bit())));
        touchedLater.set(measure.qubit());
      } else if (instruction instanceof Instruction.Reset reset) {
        if (stateIsRead || touchedLater.get(reset.qubit())) {
          mixedLater.set(reset.qubit());
          plan.collapsing.set(at);
        }
      } else if (instruction instanceof Instruction.ResetAll) {
        plan.collapsing.set(at, stateIsRead);
      } else if (instruction instanceof Instruction.JumpUnless jump) {
        addReads(jump.condition(), readLater);
      }
    }
    return plan;
  }

  /** Returns whether the measurement or reset at a position happens at once. */
  boolean collapsesAt(int position) {
    return collapsing.get(position);
  }

  /** Adds the registers and the single bits that a condition plainly reads. */
  private static void addReads(Expression formula, Map<Integer, BitSet> reads) {
    if (formula instanceof Variable register) {
      addReads(register, 0, register.type().bits(), reads);
    } else if (formula instanceof Expression.Index index) {
      if (index.base() instanceof Variable register
          && index.selectors().get(0) instanceof Expression.Constant constant
          && constant.value() instanceof Value.Whole bit
          && bit.number().signum() >= 0
          && bit.number().bitLength() < Integer.SIZE
          && bit.number().intValue() < register.type().bits()) {
        addReads(register, bit.number().intValue(), bit.number().intValue() + 1, reads);
      }
    } else if (!(formula instanceof Expression.Joined)) {
      for (Expression operand : formula.operands()) {
        addReads(operand, reads);
      }
    }
  }

  private static void addReads(Variable register, int from, int to, Map<Integer, BitSet> reads) {
    if (!register.local() && register.type().holdsBits()) {
      reads.computeIfAbsent(register.slot(), slot -> new BitSet()).set(from, to);
    }
  }
}
