package io.sparket.library.internal.operation;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A unitary on two basis states that differ in one bit: a one-qubit gate with every other bit as a
 * control.
 *
 * @param bit the bit in which they differ
 * @param state either of them
 * @param matrix the entries, row by row
 */
record TwoLevel(int bit, int state, Complex[] matrix) {
  /** The squared modulus of what is only rounding noise. */
  private static final double NEGLIGIBLE = 1e-32;

  /** Returns factors whose product is the matrix, in time order. */
  static List<TwoLevel> factors(Matrix unitary) {
    int size = unitary.dimension();
    // Rows and columns are in Gray-code order, so that neighbours differ in one bit.
    Complex[][] rest = new Complex[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        rest[row][column] = unitary.at(gray(row), gray(column));
      }
    }
    List<TwoLevel> factors = new ArrayList<>();
    for (int column = 0; column < size - 2; column++) {
      for (int row = size - 1; row > column; row--) {
        Complex a = rest[row - 1][column];
        Complex b = rest[row][column];
        boolean diagonalIsLeft = row == column + 1 && !a.equals(Complex.ONE);
        if (b.absSquared() > NEGLIGIBLE || diagonalIsLeft) {
          double scale = 1 / Math.sqrt(a.absSquared() + b.absSquared());
          a = a.times(scale);
          b = b.times(scale);
          factors.add(between(row - 1, a, b.conjugate().times(-1), b, a.conjugate()));
          eliminate(rest[row - 1], rest[row], a, b);
        }
      }
    }
    int low = size - 2;
    factors.add(
        between(
            low, rest[low][low], rest[low][low + 1], rest[low + 1][low], rest[low + 1][low + 1]));
    Collections.reverse(factors);
    return factors;
  }

  /** Multiplies two rows by the inverse of [[a, −b*], [b, a*]]. */
  private static void eliminate(Complex[] upper, Complex[] lower, Complex a, Complex b) {
    for (int i = 0; i < upper.length; i++) {
      Complex top = upper[i];
      upper[i] = a.conjugate().times(top).plus(b.conjugate().times(lower[i]));
      lower[i] = a.times(lower[i]).minus(b.times(top));
    }
  }

  /** Returns the gate with these entries on a Gray-code position and the next. */
  private static TwoLevel between(int position, Complex... entries) {
    int state = gray(position);
    int flipped = state ^ gray(position + 1);
    if ((state & flipped) != 0) {
      Collections.reverse(Arrays.asList(entries));
    }
    return new TwoLevel(Integer.numberOfTrailingZeros(flipped), state, entries);
  }

  private static int gray(int position) {
    return position ^ (position >> 1);
  }
}
