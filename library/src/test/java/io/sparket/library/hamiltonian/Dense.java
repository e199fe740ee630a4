package io.sparket.library.hamiltonian;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliTerm;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** A naive complex matrix, built from Pauli terms or straight from the rules of fermions. */
record Dense(double[][] re, double[][] im) {
  static Dense zero(int qubits) {
    return new Dense(new double[1 << qubits][1 << qubits], new double[1 << qubits][1 << qubits]);
  }

  static Dense of(Hamiltonian hamiltonian) {
    Dense matrix = zero(hamiltonian.qubits());
    for (PauliTerm term : hamiltonian.sum().terms()) {
      for (int column = 0; column < matrix.re.length; column++) {
        Complex value = new Complex(term.coefficient(), 0);
        for (int qubit = 0; qubit < hamiltonian.qubits(); qubit++) {
          int sign = 1 - 2 * (column >> qubit & 1);
          value =
              switch (term.string().at(qubit)) {
                case Y -> value.times(new Complex(0, sign));
                case Z -> value.times(sign);
                default -> value;
              };
        }
        matrix.add(column ^ (int) term.string().xMask(), column, value);
      }
    }
    return matrix;
  }

  private void add(int row, int column, Complex value) {
    re[row][column] += value.re();
    im[row][column] += value.im();
  }

  /** Adds a product such as "2^ 0". */
  void addLadders(Complex coefficient, String product) {
    String[] ladders = product.isEmpty() ? new String[0] : product.split(" ");
    for (int column = 0; column < re.length; column++) {
      int state = column;
      int sign = 1;
      for (int i = ladders.length - 1; i >= 0; i--) {
        int bit = 1 << Integer.parseInt(ladders[i].replace("^", ""));
        boolean possible = ladders[i].endsWith("^") == ((state & bit) == 0);
        sign *= !possible ? 0 : Integer.bitCount(state & (bit - 1)) % 2 == 0 ? 1 : -1;
        state ^= bit;
      }
      add(state, column, coefficient.times(sign));
    }
  }

  double distance(Dense other) {
    double largest = 0;
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j < re.length; j++) {
        largest =
            Math.max(largest, Math.hypot(re[i][j] - other.re[i][j], im[i][j] - other.im[i][j]));
      }
    }
    return largest;
  }

  /** Returns the lowest energy of a real Hamiltonian, among the states that have its electrons. */
  static double groundEnergy(Hamiltonian hamiltonian) {
    double[][] matrix = of(hamiltonian).re;
    int[] sector =
        IntStream.range(0, matrix.length)
            .filter(state -> hamiltonian.electrons().map(own -> own.contains(state)).orElse(true))
            .toArray();
    EigenDecomposition eigen =
        new EigenDecomposition(new Array2DRowRealMatrix(matrix).getSubMatrix(sector, sector));
    return Arrays.stream(eigen.getRealEigenvalues()).min().orElseThrow();
  }
}
