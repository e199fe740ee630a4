package io.sparket.library;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gates;
import io.sparket.kernels.testing.ReferenceState;

/** Whole matrices of small operations, for comparing them with global phase included. */
public final class Dense {
  private Dense() {}

  /** Returns the state that an operation makes of one basis state. */
  public static ReferenceState column(Operation operation, int qubits, long index) {
    ReferenceState state = new ReferenceState(qubits);
    for (int qubit = 0; qubit < qubits; qubit++) {
      if ((index >> qubit & 1) == 1) {
        state.apply(Gates.x(qubit));
      }
    }
    operation.gates().forEachOrdered(state::apply);
    return state;
  }

  public static Complex[][] matrix(Operation operation, int qubits) {
    Complex[][] matrix = new Complex[1 << qubits][1 << qubits];
    for (int column = 0; column < matrix.length; column++) {
      ReferenceState state = column(operation, qubits, column);
      for (int row = 0; row < matrix.length; row++) {
        matrix[row][column] = state.amplitude(row);
      }
    }
    return matrix;
  }

  /** Returns how far the adjoint and controlled forms are from U† and diag(I, U), at worst. */
  public static double functorError(Operation operation, int qubits) {
    int size = 1 << qubits;
    Complex[][] plain = matrix(operation, qubits);
    Complex[][] adjoint = matrix(operation.adjoint(), qubits);
    Complex[][] controlled = matrix(operation.controlled(qubits), qubits + 1);
    double error = 0;
    for (int row = 0; row < 2 * size; row++) {
      for (int column = 0; column < 2 * size; column++) {
        Complex expected = row == column ? Complex.ONE : Complex.ZERO;
        if (row >= size && column >= size) {
          expected = plain[row - size][column - size];
          Complex transposed = adjoint[column - size][row - size];
          error = Math.max(error, transposed.conjugate().minus(expected).abs());
        }
        error = Math.max(error, controlled[row][column].minus(expected).abs());
      }
    }
    return error;
  }
}
