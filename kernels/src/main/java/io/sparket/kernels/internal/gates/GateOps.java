package io.sparket.kernels.internal.gates;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import java.util.List;

/** Writes gates and Pauli strings as ops on the user's qubit numbers. */
public final class GateOps {
  private static final Complex[] POWERS_OF_I = {
    Complex.ONE, Complex.I, new Complex(-1, 0), new Complex(0, -1)
  };

  private GateOps() {}

  /** Returns ops that, in order, equal the gate. */
  public static List<Op> of(Gate gate) {
    long[] conditions = Bits.split(gate.controls());
    for (int i = 0; i < conditions.length; i++) {
      conditions[i] |= Bits.ONE;
    }
    if (gate instanceof Gate.Unitary unitary) {
      long[] targets = masks(unitary.targets());
      return targets.length > 2
          ? TwoLevelOps.of(unitary.matrix(), targets, conditions)
          : List.of(dense(unitary.matrix(), targets).where(conditions));
    }
    if (gate instanceof Gate.Diagonal diagonal) {
      Complex[] entries = diagonal.entries().toArray(new Complex[0]);
      return List.of(Op.of(Bits.NONE, masks(diagonal.targets()), entries).where(conditions));
    }
    if (gate instanceof Gate.Rotation rotation) {
      double half = rotation.angle() / 2;
      Op op = pauli(Math.cos(half), new Complex(0, -Math.sin(half)), rotation.axis());
      return List.of(op.where(conditions));
    }
    return List.of(swap((Gate.Swap) gate, conditions));
  }

  /** Returns identity·I + factor·string. */
  public static Op pauli(double identity, Complex factor, PauliString string) {
    Complex stay = new Complex(identity, 0);
    Complex even = factor.times(POWERS_OF_I[Long.bitCount(string.xMask() & string.zMask()) & 3]);
    Complex odd = even.times(-1);
    long[] selectors = {string.zMask()};
    if (string.xMask() == 0) {
      return string.zMask() == 0
          ? Op.of(Bits.NONE, Bits.NONE, stay.plus(even))
          : Op.of(Bits.NONE, selectors, stay.plus(even), stay.plus(odd));
    }
    long[] directions = {string.xMask()};
    if (string.zMask() != 0) {
      return Op.of(directions, selectors, stay, even, stay, odd);
    }
    // A selector that the table ignores lets the planner treat this as a one-qubit rotation.
    return Op.of(
        directions, new long[] {Long.lowestOneBit(string.xMask())}, stay, even, stay, even);
  }

  private static Op dense(Matrix matrix, long[] targets) {
    int size = matrix.dimension();
    Complex[] table = new Complex[size * size];
    for (int column = 0; column < size; column++) {
      for (int move = 0; move < size; move++) {
        table[column * size + move] = matrix.at(column ^ move, column);
      }
    }
    return Op.of(targets, targets, table);
  }

  /** A swap flips both qubits where they differ. */
  private static Op swap(Gate.Swap swap, long[] controls) {
    long both = 1L << swap.first() | 1L << swap.second();
    long[] conditions = new long[controls.length + 1];
    System.arraycopy(controls, 0, conditions, 1, controls.length);
    conditions[0] = both | Bits.ONE;
    return Op.of(new long[] {both}, Bits.NONE, Complex.ZERO, Complex.ONE).where(conditions);
  }

  private static long[] masks(List<Integer> qubits) {
    long[] masks = new long[qubits.size()];
    for (int i = 0; i < masks.length; i++) {
      masks[i] = 1L << qubits.get(i);
    }
    return masks;
  }
}
