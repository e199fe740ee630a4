package io.sparket.driver.internal.cli;

import java.util.Arrays;
import java.util.StringJoiner;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The open Ising chain −JΣXX − hΣZ, solved as free Majorana fermions (Pfeuty, 1970): H = iΣ g_k a_k
 * a_(k+1), where g alternates between h and J.
 */
record FreeFermions(int sites, double coupling, double field) {
  String text() {
    StringJoiner terms = new StringJoiner(" +\n");
    for (int j = 0; j < sites; j++) {
      terms.add(-field + " [Z" + j + "]");
    }
    for (int j = 1; j < sites; j++) {
      terms.add(-coupling + " [X" + (j - 1) + " X" + j + "]");
    }
    return terms.toString();
  }

  /** Returns A of da/dt = Aa. */
  private RealMatrix motion() {
    RealMatrix motion = MatrixUtils.createRealMatrix(2 * sites, 2 * sites);
    for (int k = 0; k + 1 < 2 * sites; k++) {
      motion.setEntry(k, k + 1, 2 * (k % 2 == 0 ? field : coupling));
    }
    return motion.subtract(motion.transpose());
  }

  double groundEnergy() {
    return -Arrays.stream(new SingularValueDecomposition(motion()).getSingularValues()).sum() / 4;
  }

  /** Returns −i⟨a_k a_l⟩ after a quench from all zeros: Z_j at (2j, 2j + 1), X₀X₁ at (1, 2). */
  RealMatrix covariance(double time) {
    RealMatrix step = motion().scalarMultiply(time / 64);
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(2 * sites);
    RealMatrix series = identity;
    for (int k = 20; k > 0; k--) {
      series = identity.add(step.multiply(series).scalarMultiply(1.0 / k));
    }
    RealMatrix rotation = series.power(64);
    RealMatrix first = new FreeFermions(sites, 0, 0.5).motion();
    return rotation.multiply(first).multiply(rotation.transpose());
  }
}
