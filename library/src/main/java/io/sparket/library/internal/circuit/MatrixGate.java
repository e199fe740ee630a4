package io.sparket.library.internal.circuit;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Matrix;
import io.sparket.library.internal.classical.Fault;
import java.util.function.Consumer;

/** A gate that a file gives by its entries; bit j of a row's number is the call's qubit j. */
public record MatrixGate(Matrix matrix) implements GateType {
  /** Files round their entries to a few digits. */
  private static final double TOLERANCE = 1e-4;

  /** Returns the gate of a square table that is unitary but for rounding. */
  public static MatrixGate of(Complex[][] rows) {
    int size = rows.length;
    boolean fits = size >= 2 && size <= 1 << Unitaries.MAX_QUBITS && Integer.bitCount(size) == 1;
    for (Complex[] row : rows) {
      fits &= row.length == size;
    }
    if (!fits) {
      throw new Fault(
          "the matrix is not square with 2, 4, 8, 16, 32 or 64 rows", "Check its brackets.");
    }
    Complex[] exact = Unitaries.orthonormal(rows);
    for (int i = 0; i < exact.length; i++) {
      if (!(exact[i].minus(rows[i / size][i % size]).abs() <= TOLERANCE)) {
        throw new Fault(
            "the matrix is not unitary, from row " + i / size + " on",
            "Check its entries, and give five digits or more.");
      }
    }
    return new MatrixGate(Matrix.of(exact));
  }

  @Override
  public int parameters() {
    return 0;
  }

  @Override
  public int qubits() {
    return Integer.numberOfTrailingZeros(matrix.dimension());
  }

  @Override
  public long size() {
    return 1;
  }

  @Override
  public Effect effect(int operand) {
    return Effect.MIXING;
  }

  @Override
  public void expand(
      double[] angles, int[] operands, long controls, boolean inverse, Consumer<Gate> sink) {
    sink.accept(GateType.modified(Gates.unitary(matrix, operands), controls, inverse));
  }
}
