package io.sparket.library.internal.method;

import io.sparket.kernels.Complex;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A sum of projectors, and its eigenvalues. Commons Math has no solver for complex matrices. */
final class HermitianMatrix {
  /** Each halves an interval that starts as wide as the trace. */
  private static final int BISECTIONS = 62;

  /** A column with a smaller squared norm is rounding, and dividing by it could overflow. */
  private static final double NEGLIGIBLE = 1e-60;

  private final int size;
  private final double[][] re;
  private final double[][] im;

  HermitianMatrix(int size) {
    this.size = size;
    re = new double[size][size];
    im = new double[size][size];
  }

  /** Adds v·v† for each of some vectors, which follow one another in a list. */
  void addProjectors(List<Complex> vectors) {
    double[][] x = new double[vectors.size() / size][size];
    double[][] y = new double[x.length][size];
    for (int i = 0; i < vectors.size(); i++) {
      x[i / size][i % size] = vectors.get(i).re();
      y[i / size][i % size] = vectors.get(i).im();
    }
    for (int row = 0; row < size; row++) {
      for (int v = 0; v < x.length; v++) {
        addToRow(row, 0, x[v][row], y[v][row], x[v], y[v]);
      }
    }
  }

  /** Adds (a + ib)·conj(x + iy) to a row, from a column on. */
  private void addToRow(int row, int first, double a, double b, double[] x, double[] y) {
    double[] real = re[row];
    double[] imaginary = im[row];
    for (int j = first; j < size && (a != 0 || b != 0); j++) {
      real[j] += a * x[j] + b * y[j];
      imaginary[j] += b * x[j] - a * y[j];
    }
  }

  /** Returns the eigenvalues in ascending order, and destroys the matrix. */
  double[] eigenvalues() {
    double[] couplings = new double[size];
    for (int k = 1; k < size; k++) {
      couplings[k] = reflect(k);
    }
    double[] diagonal = IntStream.range(0, size).mapToDouble(i -> re[i][i]).toArray();
    double trace = Arrays.stream(diagonal).sum();
    return IntStream.range(0, size)
        .mapToDouble(
            rank -> {
              double low = 0;
              double high = trace;
              for (int i = 0; i < BISECTIONS; i++) {
                double middle = (low + high) / 2;
                if (countBelow(middle, diagonal, couplings) > rank) {
                  high = middle;
                } else {
                  low = middle;
                }
              }
              return low;
            })
        .toArray();
  }

  /**
   * Clears column k − 1 below row k by a Householder reflection, and returns the squared size of
   * what is left in row k.
   */
  private double reflect(int k) {
    double[] x = new double[size];
    double[] y = new double[size];
    double squares = 0;
    for (int i = k; i < size; i++) {
      x[i] = re[i][k - 1];
      y[i] = im[i][k - 1];
      squares += x[i] * x[i] + y[i] * y[i];
    }
    if (squares < NEGLIGIBLE) {
      return 0;
    }
    double norm = Math.sqrt(squares);
    double half = squares + norm * Math.hypot(x[k], y[k]);
    double angle = Math.atan2(y[k], x[k]);
    x[k] += norm * Math.cos(angle);
    y[k] += norm * Math.sin(angle);
    // With u = x + iy, p = Au/half and q = p − (u†p / 2·half)·u, the matrix becomes A − u·q† −
    // q·u†.
    double[] p = new double[size];
    double[] q = new double[size];
    double overlap = 0;
    for (int i = k; i < size; i++) {
      for (int j = k; j < size; j++) {
        p[i] += re[i][j] * x[j] - im[i][j] * y[j];
        q[i] += re[i][j] * y[j] + im[i][j] * x[j];
      }
      overlap += (x[i] * p[i] + y[i] * q[i]) / half;
    }
    for (int i = k; i < size; i++) {
      p[i] = (p[i] - overlap / 2 * x[i]) / half;
      q[i] = (q[i] - overlap / 2 * y[i]) / half;
    }
    for (int i = k; i < size; i++) {
      addToRow(i, k, -x[i], -y[i], p, q);
      addToRow(i, k, -p[i], -q[i], x, y);
    }
    return squares;
  }

  /** Counts the negative pivots of a tridiagonal matrix less a shift (Sturm). */
  private static int countBelow(double shift, double[] diagonal, double[] squaredCouplings) {
    int count = 0;
    double pivot = 1;
    for (int i = 0; i < diagonal.length; i++) {
      pivot = diagonal[i] - shift - squaredCouplings[i] / (pivot == 0 ? Double.MIN_NORMAL : pivot);
      count += pivot < 0 ? 1 : 0;
    }
    return count;
  }
}
