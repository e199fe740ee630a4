package io.sparket.library.internal.circuit;

import io.sparket.library.internal.classical.Conversions;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Fault;
import io.sparket.library.internal.classical.Scope;
import io.sparket.library.internal.classical.Value;
import io.sparket.library.internal.text.Wording;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Works out the angles and qubits of a gate call, when the file is read or when it runs. */
public final class Calls {
  private static final double[] NO_ANGLES = {};

  /** Leaves room to add a few angles. */
  private static final double MAX_ANGLE = 1e300;

  /** Up to here, comparing all pairs of qubits is quickest. */
  private static final int FEW_QUBITS = 16;

  private Calls() {}

  /** Returns whether a gate can take a number as an angle. */
  public static boolean isUsableAngle(double angle) {
    return Math.abs(angle) <= MAX_ANGLE;
  }

  /** Returns the values of a call's angles. */
  public static double[] angles(List<Expression> formulas, Scope scope) {
    double[] angles = formulas.isEmpty() ? NO_ANGLES : new double[formulas.size()];
    for (int i = 0; i < angles.length; i++) {
      angles[i] = Conversions.real(formulas.get(i).known(scope));
      if (!isUsableAngle(angles[i])) {
        throw new Fault(
            "an angle of this gate comes to " + angles[i],
            "Look for a division by zero, an overflow, or a root or logarithm of a negative number.");
      }
    }
    return angles;
  }

  /** Returns the qubits of each gate of a call, which repeats over registers of one size. */
  public static int[][] qubits(List<Operand> operands, Scope scope) {
    Value.Qubits[] given = new Value.Qubits[operands.size()];
    int turns = -1;
    for (int i = 0; i < given.length; i++) {
      given[i] = operands.get(i).value(scope);
      if (!given[i].single()) {
        if (turns >= 0 && turns != given[i].size()) {
          throw operands
              .get(i)
              .refusal(
                  "a gate cannot repeat over registers of sizes "
                      + turns
                      + " and "
                      + given[i].size(),
                  "Use registers of one size, or name single qubits.");
        }
        turns = given[i].size();
      }
    }
    if ((long) turns * given.length > CircuitLimits.INSTRUCTIONS * 8) {
      throw CircuitLimits.heapIsFull();
    }
    int[][] calls = new int[turns < 0 ? 1 : turns][given.length];
    for (int turn = 0; turn < calls.length; turn++) {
      for (int i = 0; i < given.length; i++) {
        calls[turn][i] = given[i].numbers()[given[i].single() ? 0 : turn];
      }
      int repeat = firstRepeat(calls[turn]);
      if (repeat >= 0) {
        Operand operand = operands.get(repeat);
        String qubit = operand.spelling() + (given[repeat].single() ? "" : "[" + turn + "]");
        throw operand.refusal(
            "qubit " + Wording.quote(qubit) + " is given twice to one gate",
            "A gate's qubits must all differ.");
      }
    }
    return calls;
  }

  /** Returns the position of the first qubit that repeats an earlier one, or −1. */
  private static int firstRepeat(int[] qubits) {
    Set<Integer> seen = qubits.length > FEW_QUBITS ? new HashSet<>() : null;
    for (int i = 0; i < qubits.length; i++) {
      if (seen != null && seen.add(qubits[i])) {
        continue;
      }
      for (int earlier = 0; earlier < i; earlier++) {
        if (qubits[earlier] == qubits[i]) {
          return i;
        }
      }
    }
    return -1;
  }
}
