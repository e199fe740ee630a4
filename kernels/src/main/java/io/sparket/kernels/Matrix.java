package io.sparket.kernels;

import java.io.Serializable;
import java.util.Arrays;

/** An immutable unitary matrix on one to six qubits. */
public final class Matrix implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_DIMENSION = 64;
  static final double UNITARITY_TOLERANCE = 1e-9;

  private final int dimension;
  private final Complex[] entries;

  private Matrix(int dimension, Complex[] entries) {
    this.dimension = dimension;
    this.entries = entries;
  }

  /**
   * Returns the matrix with these entries, row by row.
   *
   * @throws IllegalArgumentException unless they form a unitary of size 2, 4, … or 64
   */
  public static Matrix of(Complex... entries) {
    int dimension = (int) Math.sqrt(entries.length);
    if (dimension * dimension != entries.length
        || Integer.bitCount(dimension) != 1
        || dimension < 2
        || dimension > MAX_DIMENSION) {
      throw new IllegalArgumentException(
          "a matrix on k qubits has 4^k entries, for k from 1 to 6; got " + entries.length);
    }
    Matrix matrix = new Matrix(dimension, entries.clone());
    matrix.requireUnitary();
    return matrix;
  }

  private void requireUnitary() {
    for (int row = 0; row < dimension; row++) {
      for (int other = 0; other <= row; other++) {
        double re = row == other ? -1 : 0;
        double im = 0;
        for (int k = 0; k < dimension; k++) {
          Complex a = at(row, k);
          Complex b = at(other, k);
          re += a.re() * b.re() + a.im() * b.im();
          im += a.im() * b.re() - a.re() * b.im();
        }
        if (!(Math.abs(re) + Math.abs(im) <= UNITARITY_TOLERANCE)) {
          throw new IllegalArgumentException(
              "the matrix is not unitary: rows " + other + " and " + row + " are not orthonormal");
        }
      }
    }
  }

  /** Returns the number of rows. */
  public int dimension() {
    return dimension;
  }

  /** Returns one entry. */
  public Complex at(int row, int column) {
    return entries[row * dimension + column];
  }

  /** Returns the conjugate transpose, which is the inverse. */
  public Matrix adjoint() {
    Complex[] adjoint = new Complex[entries.length];
    for (int i = 0; i < adjoint.length; i++) {
      adjoint[i] = at(i % dimension, i / dimension).conjugate();
    }
    return new Matrix(dimension, adjoint);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Matrix matrix && Arrays.equals(entries, matrix.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return Arrays.toString(entries);
  }
}
