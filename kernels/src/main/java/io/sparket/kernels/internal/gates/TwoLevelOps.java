package io.sparket.kernels.internal.gates;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Splits a unitary on three or more qubits into Givens rotations. Each touches two of its basis
 * states, so together they cost about as much as the dense product and need no kernel of their own.
 */
final class TwoLevelOps {
  private TwoLevelOps() {}

  static List<Op> of(Matrix matrix, long[] targets, long[] controls) {
    int size = matrix.dimension();
    Complex[][] rest = new Complex[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        rest[row][column] = matrix.at(row, column);
      }
    }
    List<Op> ops = new ArrayList<>();
    Complex[] phases = new Complex[size];
    for (int column = 0; column < size; column++) {
      for (int row = column + 1; row < size; row++) {
        if (rest[row][column].abs() > Op.NEGLIGIBLE) {
          ops.add(eliminate(rest, column, row, targets, controls));
        }
      }
      phases[column] = rest[column][column];
    }
    ops.add(Op.of(Bits.NONE, targets, phases).where(controls));
    Collections.reverse(ops);
    return ops;
  }

  /** Rotates row {@code high} into row {@code low} of the matrix; returns the op that undoes it. */
  private static Op eliminate(
      Complex[][] rest, int low, int high, long[] targets, long[] controls) {
    double norm = Math.sqrt(rest[low][low].absSquared() + rest[high][low].absSquared());
    Complex a = rest[low][low].times(1 / norm);
    Complex b = rest[high][low].times(1 / norm);
    for (int column = low; column < rest.length; column++) {
      Complex upper = rest[low][column];
      Complex lower = rest[high][column];
      rest[low][column] = a.conjugate().times(upper).plus(b.conjugate().times(lower));
      rest[high][column] = a.times(lower).minus(b.times(upper));
    }
    long lowState = Bits.combine(targets, low);
    long direction = Bits.combine(targets, low ^ high);
    // This qubit is 0 in the low state and 1 in the high one.
    long pivot = Bits.combine(targets, Integer.highestOneBit(low ^ high));
    long[] conditions = Arrays.copyOf(controls, controls.length + targets.length - 1);
    int count = controls.length;
    for (long target : targets) {
      if (target != pivot) {
        long selector = (direction & target) == 0 ? target : target | pivot;
        conditions[count++] = (lowState & target) == 0 ? selector : selector | Bits.ONE;
      }
    }
    long[] directions = {direction};
    return Op.of(directions, new long[] {pivot}, a, b, a.conjugate(), b.conjugate().times(-1))
        .where(conditions);
  }
}
