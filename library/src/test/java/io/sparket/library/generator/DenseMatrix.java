package io.sparket.library.generator;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import java.util.function.BiFunction;

/** Naive matrix arithmetic: the independent truth for evolutions. */
record DenseMatrix(Complex[][] entries) {
  static DenseMatrix of(int size, BiFunction<Integer, Integer, Complex> entry) {
    Complex[][] entries = new Complex[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        entries[row][column] = entry.apply(row, column);
      }
    }
    return new DenseMatrix(entries);
  }

  static DenseMatrix identity(int size) {
    return of(size, (row, column) -> row.equals(column) ? Complex.ONE : Complex.ZERO);
  }

  /** Letter j acts on qubit j. */
  static DenseMatrix pauli(String letters) {
    return of(
        1 << letters.length(),
        (row, column) -> {
          Complex product = Complex.ONE;
          for (int j = 0; j < letters.length(); j++) {
            product = product.times(pauli(letters.charAt(j), row >> j & 1, column >> j & 1));
          }
          return product;
        });
  }

  private static Complex pauli(char letter, int row, int column) {
    return switch (letter) {
      case 'X' -> new Complex(row ^ column, 0);
      case 'Y' -> new Complex(0, row - column);
      case 'Z' -> new Complex(1 - row - column, 0);
      default -> new Complex(1 - (row ^ column), 0);
    };
  }

  static DenseMatrix of(PauliSum sum, int qubits) {
    DenseMatrix total = identity(1 << qubits).times(0);
    for (PauliTerm term : sum.terms()) {
      StringBuilder letters = new StringBuilder();
      for (int j = 0; j < qubits; j++) {
        letters.append(term.string().at(j));
      }
      total = total.plus(pauli(letters.toString()).times(term.coefficient()));
    }
    return total;
  }

  int size() {
    return entries.length;
  }

  DenseMatrix plus(DenseMatrix other) {
    return of(size(), (row, column) -> entries[row][column].plus(other.entries[row][column]));
  }

  DenseMatrix times(double factor) {
    return times(new Complex(factor, 0));
  }

  DenseMatrix times(Complex factor) {
    return of(size(), (row, column) -> entries[row][column].times(factor));
  }

  DenseMatrix times(DenseMatrix right) {
    return of(
        size(),
        (row, column) -> {
          Complex sum = Complex.ZERO;
          for (int k = 0; k < size(); k++) {
            sum = sum.plus(entries[row][k].times(right.entries[k][column]));
          }
          return sum;
        });
  }

  DenseMatrix adjoint() {
    return of(size(), (row, column) -> entries[column][row].conjugate());
  }

  /** Returns the top left corner: the block where the higher qubits are zero. */
  DenseMatrix corner(int size) {
    return of(size, (row, column) -> entries[row][column]);
  }

  /** Returns the series of e^(−iHt) up to an order. */
  DenseMatrix taylor(double time, int order) {
    DenseMatrix power = identity(size());
    DenseMatrix sum = power;
    for (int k = 1; k <= order; k++) {
      power = power.times(this).times(new Complex(0, -time / k));
      sum = sum.plus(power);
    }
    return sum;
  }

  /** Returns e^(−iHt) to rounding, for ‖H‖·|t| up to 5. */
  DenseMatrix evolution(double time) {
    return taylor(time, 40);
  }

  /** Returns the lowest eigenvalue that a vector overlaps, for a real matrix of norm below 64. */
  double lowestEigenvalue(double[] start) {
    double[] vector = start.clone();
    double norm = 0;
    for (int round = 0; round < 1500; round++) {
      double[] next = new double[size()];
      double squares = 0;
      for (int row = 0; row < size(); row++) {
        next[row] = 64 * vector[row];
        for (int column = 0; column < size(); column++) {
          next[row] -= entries[row][column].re() * vector[column];
        }
        squares += next[row] * next[row];
      }
      norm = Math.sqrt(squares);
      for (int row = 0; row < size(); row++) {
        vector[row] = next[row] / norm;
      }
    }
    return 64 - norm;
  }
}
