package io.sparket.driver.internal.cli;

import io.sparket.kernels.Complex;
import io.sparket.kernels.testing.NaiveOperator;
import io.sparket.library.hamiltonian.Hamiltonian;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A Hamiltonian A + iB diagonalised as the dense real matrix [[A, −B], [B, A]]. */
record Spectrum(int size, EigenDecomposition eigen) {
  static Spectrum of(String text) {
    Hamiltonian hamiltonian = Hamiltonian.parse("test", text);
    int size = 1 << hamiltonian.qubits();
    RealMatrix matrix = MatrixUtils.createRealMatrix(2 * size, 2 * size);
    for (int column = 0; column < size; column++) {
      Complex[] entries = NaiveOperator.times(hamiltonian.sum(), basisState(size, column));
      for (int row = 0; row < size; row++) {
        matrix.setEntry(row, column, entries[row].re());
        matrix.setEntry(size + row, size + column, entries[row].re());
        matrix.setEntry(size + row, column, entries[row].im());
        matrix.setEntry(row, size + column, -entries[row].im());
      }
    }
    return new Spectrum(size, new EigenDecomposition(matrix));
  }

  static Complex[] basisState(int size, int index) {
    Complex[] state = new Complex[size];
    Arrays.setAll(state, i -> i == index ? Complex.ONE : Complex.ZERO);
    return state;
  }

  double lowest() {
    return Arrays.stream(eigen.getRealEigenvalues()).min().orElseThrow();
  }

  /** Returns a column of e^(−iHt) = cos Ht − i sin Ht. */
  Complex[] evolved(int column, double time) {
    double[] cos = function(energy -> Math.cos(energy * time)).getColumn(column);
    double[] sin = function(energy -> Math.sin(energy * time)).getColumn(column);
    Complex[] state = new Complex[size];
    Arrays.setAll(state, i -> new Complex(cos[i] + sin[size + i], cos[size + i] - sin[i]));
    return state;
  }

  private RealMatrix function(DoubleUnaryOperator function) {
    double[] values = Arrays.stream(eigen.getRealEigenvalues()).map(function).toArray();
    return eigen
        .getV()
        .multiply(MatrixUtils.createRealDiagonalMatrix(values))
        .multiply(eigen.getVT());
  }
}
