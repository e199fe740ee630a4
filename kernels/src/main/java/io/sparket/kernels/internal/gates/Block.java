package io.sparket.kernels.internal.gates;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.plan.CostModel;
import java.util.ArrayList;
import java.util.List;

/** A run of ops on the same two qubits, which leaves either as it came or as one product. */
final class Block {
  private static final int SIZE = 4;

  private final long[] qubits;
  private final List<Op> parts = new ArrayList<>();
  private double partsCost;
  private int entanglers;

  Block(long support) {
    qubits = Bits.split(support);
  }

  long support() {
    return qubits[0] | qubits[1];
  }

  void addEntangler(Op op) {
    entanglers = Math.min(2, entanglers + 1);
    add(op);
  }

  void add(Op op) {
    parts.add(op);
    partsCost += CostModel.ofGate(op);
    // Far past the dense cost the parts can never win, and must not pile up.
    if (partsCost > 8 * CostModel.DENSE) {
      Op product = product();
      parts.clear();
      parts.add(product);
      partsCost = 2 * CostModel.DENSE;
    }
  }

  /** Returns the cheaper of the parts and their product. */
  List<Op> cheapest() {
    // One entangling gate among one-qubit gates can only become dense.
    if (parts.size() == 1
        || partsCost <= (entanglers > 1 ? CostModel.ONE_QUBIT : CostModel.DENSE)) {
      return parts;
    }
    Op product = product();
    return CostModel.ofGate(product) < partsCost ? List.of(product) : parts;
  }

  private Op product() {
    double[] matrix = new double[2 * SIZE * SIZE];
    for (int column = 0; column < SIZE; column++) {
      matrix[2 * (column * SIZE + column)] = 1;
    }
    for (Op part : parts) {
      matrix = applied(part, matrix);
    }
    double[] table = new double[matrix.length];
    for (int column = 0; column < SIZE; column++) {
      for (int row = 0; row < SIZE; row++) {
        int to = 2 * (column * SIZE + (row ^ column));
        table[to] = matrix[2 * (column * SIZE + row)];
        table[to + 1] = matrix[2 * (column * SIZE + row) + 1];
      }
    }
    return new Op(qubits, qubits, Bits.NONE, table);
  }

  /** Applies an op to each column of a matrix that is stored column by column. */
  private double[] applied(Op op, double[] matrix) {
    double[] result = new double[matrix.length];
    for (int row = 0; row < SIZE; row++) {
      long index = Bits.combine(qubits, row) | Bits.ONE;
      if (Bits.read(op.conditions(), index) != 0) {
        addRow(result, row, matrix, row, 1, 0);
        continue;
      }
      int entry = Bits.read(op.selectors(), index);
      for (int move = 0; move < op.moves(); move++) {
        int at = op.position(entry, move);
        int toRow = row ^ Bits.read(qubits, Bits.combine(op.directions(), move));
        addRow(result, toRow, matrix, row, op.table()[at], op.table()[at + 1]);
      }
    }
    return result;
  }

  private static void addRow(double[] to, int toRow, double[] from, int row, double re, double im) {
    for (int column = 0; column < to.length; column += 2 * SIZE) {
      double x = from[column + 2 * row];
      double y = from[column + 2 * row + 1];
      to[column + 2 * toRow] += re * x - im * y;
      to[column + 2 * toRow + 1] += re * y + im * x;
    }
  }
}
