package io.sparket.library.internal.circuit;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Finds the matrices of small gates, and their powers. */
final class Unitaries {
  static final int MAX_QUBITS = 6;

  /** What differs by less than this, in an entry or in a fraction of a turn, is rounding. */
  private static final double NOISE = 1e-14;

  /** An eigenvalue this near to −1, in turns, is −1: its root must not depend on rounding. */
  private static final double BRANCH_CUT = 1e-12;

  private Unitaries() {}

  /** Returns a gate's rows. A phase on no qubits is given as that multiple of a 2 × 2 identity. */
  static Complex[][] of(GateType gate, double[] angles) {
    int qubits = Math.max(1, gate.qubits());
    int size = 1 << qubits;
    SimulatorOptions options = SimulatorOptions.defaults().withThreads(1).withSeed(0);
    try (Simulator simulator = LocalSimulator.create(options)) {
      // Acting on half of Σ|j⟩|j⟩ gives every column at once.
      int[] operands = Arrays.copyOf(simulator.allocate(2 * qubits), gate.qubits());
      for (int qubit = 0; qubit < qubits; qubit++) {
        simulator.apply(Gates.h(qubits + qubit));
        simulator.apply(Gates.cx(qubits + qubit, qubit));
      }
      gate.expand(angles, operands, 0, false, simulator::apply);
      List<Complex> state = simulator.amplitudes(LongStream.range(0, 1L << (2 * qubits)).toArray());
      Complex[][] rows = new Complex[size][size];
      for (int i = 0; i < state.size(); i++) {
        rows[i % size][i / size] = state.get(i).times(Math.sqrt(size));
      }
      return rows;
    }
  }

  /**
   * Returns the principal power, for which the eigenvalues' phases lie in (−π, π].
   *
   * <p>The Cayley transform turns the phases, one to one, into the eigenvalues of a Hermitian
   * matrix. Complex matrices are held as real ones of twice the size.
   */
  static Matrix power(Complex[][] rows, double exponent) {
    int size = rows.length;
    double centre = widestGap(real(rows, Complex.ONE)) + Math.PI;
    RealMatrix turned = real(rows, Complex.phase(-centre));
    RealMatrix timesI = real(rows, Complex.phase(-centre).times(Complex.I));
    RealMatrix one = MatrixUtils.createRealIdentityMatrix(2 * size);
    RealMatrix i = timesI.multiply(turned.transpose());
    RealMatrix cayley = new LUDecomposition(one.add(turned)).getSolver().solve(i.subtract(timesI));
    EigenDecomposition eigen = new EigenDecomposition(symmetric(cayley));
    double[] cosines = eigen.getRealEigenvalues();
    double[] sines = new double[cosines.length];
    for (int j = 0; j < cosines.length; j++) {
      double turns = principalTurns(centre + 2 * Math.atan(cosines[j])) * exponent;
      Complex raised = Complex.phase(2 * Math.PI * (turns - Math.rint(turns)));
      cosines[j] = raised.re();
      sines[j] = raised.im();
    }
    RealMatrix power =
        withEigenvalues(eigen, cosines).add(i.multiply(withEigenvalues(eigen, sines)));
    Complex[][] result = new Complex[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        Complex entry =
            new Complex(power.getEntry(row, column), power.getEntry(size + row, column));
        result[row][column] = entry.abs() < NOISE ? Complex.ZERO : entry;
      }
    }
    return Matrix.of(orthonormal(result));
  }

  /** Returns the entries, row by row, of the unitary that the Gram–Schmidt process makes. */
  static Complex[] orthonormal(Complex[][] rows) {
    int size = rows.length;
    Complex[] entries = new Complex[size * size];
    for (int row = 0; row < size; row++) {
      Complex[] rest = rows[row].clone();
      for (int earlier = 0; earlier < row; earlier++) {
        Complex overlap = Complex.ZERO;
        for (int j = 0; j < size; j++) {
          overlap = overlap.plus(entries[earlier * size + j].conjugate().times(rest[j]));
        }
        for (int j = 0; j < size; j++) {
          rest[j] = rest[j].minus(overlap.times(entries[earlier * size + j]));
        }
      }
      double norm = Math.sqrt(Arrays.stream(rest).mapToDouble(Complex::absSquared).sum());
      for (int j = 0; j < size; j++) {
        entries[row * size + j] = rest[j].times(1 / norm);
      }
    }
    return entries;
  }

  /** Returns a phase in [0, π] that is far from every eigenvalue's phase and its opposite. */
  private static double widestGap(RealMatrix unitary) {
    double[] cosines = new EigenDecomposition(symmetric(unitary)).getRealEigenvalues();
    double[] phases =
        Arrays.stream(cosines).map(c -> Math.acos(Math.max(-1, Math.min(1, c)))).sorted().toArray();
    double middle = 0;
    double widest = 2 * phases[0];
    for (int j = 0; j < phases.length; j++) {
      double next = j + 1 < phases.length ? phases[j + 1] : 2 * Math.PI - phases[j];
      if (next - phases[j] > widest) {
        widest = next - phases[j];
        middle = (next + phases[j]) / 2;
      }
    }
    return middle;
  }

  /** Sixteenths of a turn are made exact, so that large powers of the usual gates are too. */
  private static double principalTurns(double phase) {
    double turns = phase / (2 * Math.PI);
    double sixteenths = Math.rint(16 * turns) / 16;
    turns = Math.abs(turns - sixteenths) < NOISE ? sixteenths : turns;
    turns -= Math.rint(turns);
    return turns < BRANCH_CUT - 0.5 ? turns + 1 : turns;
  }

  private static RealMatrix real(Complex[][] rows, Complex factor) {
    int size = rows.length;
    RealMatrix matrix = MatrixUtils.createRealMatrix(2 * size, 2 * size);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        Complex entry = rows[row][column].times(factor);
        matrix.setEntry(row, column, entry.re());
        matrix.setEntry(size + row, size + column, entry.re());
        matrix.setEntry(size + row, column, entry.im());
        matrix.setEntry(row, size + column, -entry.im());
      }
    }
    return matrix;
  }

  private static RealMatrix symmetric(RealMatrix matrix) {
    return matrix.add(matrix.transpose()).scalarMultiply(0.5);
  }

  private static RealMatrix withEigenvalues(EigenDecomposition eigen, double[] values) {
    return eigen
        .getV()
        .multiply(MatrixUtils.createRealDiagonalMatrix(values))
        .multiply(eigen.getVT());
  }
}
