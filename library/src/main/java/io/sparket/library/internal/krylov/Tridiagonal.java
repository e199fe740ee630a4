package io.sparket.library.internal.krylov;

import java.util.Arrays;

/** A growing symmetric tridiagonal matrix with eigenvalues in [−1, 1], and the lowest of them. */
final class Tridiagonal {
  /** An eigenvalue with its unit eigenvector, whose first entry is positive. */
  record Eigenpair(double value, double[] vector) {}

  private static final int BISECTIONS = 64;
  private static final int INVERSE_ITERATIONS = 4;

  /** Keeps the shifted matrix safely positive definite. */
  private static final double SHIFT = 1e-15;

  private double[] diagonal = new double[0];

  /** Entry j couples rows j − 1 and j. */
  private double[] couplings = new double[0];

  private int size() {
    return diagonal.length;
  }

  /** Adds a row, with its coupling to the row before. */
  void append(double coupling, double entry) {
    int last = size();
    diagonal = Arrays.copyOf(diagonal, last + 1);
    couplings = Arrays.copyOf(couplings, last + 1);
    diagonal[last] = entry;
    couplings[last] = coupling;
  }

  Eigenpair lowest() {
    double[] pivots = new double[size()];
    double below = -2;
    double above = 2;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (below + above) / 2;
      if (factorise(middle, pivots)) {
        below = middle;
      } else {
        above = middle;
      }
    }
    factorise(below - SHIFT, pivots);
    // The couplings are positive, so the eigenvector's signs alternate: this start cannot miss it.
    double[] vector = new double[size()];
    Arrays.setAll(vector, j -> j % 2 == 0 ? 1 : -1);
    for (int i = 0; i < INVERSE_ITERATIONS; i++) {
      solve(pivots, vector);
      double norm = Math.sqrt(Arrays.stream(vector).map(entry -> entry * entry).sum());
      Arrays.setAll(vector, j -> vector[j] / norm);
    }
    return new Eigenpair(above, vector);
  }

  /** Finds D of T − shift = LDLᵀ, and tells whether the shift is below every eigenvalue. */
  private boolean factorise(double shift, double[] pivots) {
    for (int j = 0; j < size(); j++) {
      pivots[j] = diagonal[j] - shift - (j == 0 ? 0 : couplings[j] * couplings[j] / pivots[j - 1]);
      if (!(pivots[j] > 0)) {
        return false;
      }
    }
    return true;
  }

  private void solve(double[] pivots, double[] vector) {
    for (int j = 1; j < size(); j++) {
      vector[j] -= couplings[j] / pivots[j - 1] * vector[j - 1];
    }
    for (int j = size() - 1; j >= 0; j--) {
      vector[j] = (vector[j] - (j + 1 < size() ? couplings[j + 1] * vector[j + 1] : 0)) / pivots[j];
    }
  }
}
