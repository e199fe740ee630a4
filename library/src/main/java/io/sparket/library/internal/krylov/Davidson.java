package io.sparket.library.internal.krylov;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.internal.extension.AmplitudeRule;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.library.internal.Masks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Finds the lowest energy of a real operator whose diagonal dominates, as a molecule's does (E. R.
 * Davidson, J. Comput. Phys. 17, 87, 1975). It searches all basis states that the vectors store.
 *
 * <p>The start is random on all states of low diagonal energy, and the preconditioner is positive.
 * So no symmetry hides the ground state, and each step lowers the energy.
 */
public final class Davidson {
  private static final int MOST_BASIS = 8;

  /** The basis, its products with the operator, and the diagonal. */
  public static final int VECTORS = 2 * MOST_BASIS + 1;

  private static final int DIAGONAL = 2 * MOST_BASIS;

  /** The lowest Ritz vectors that a restart keeps, beside the one of the step before. */
  private static final int KEPT = 2;

  /** About how many basis states carry the start. */
  private static final int LOW_STATES = 16;

  /**
   * The least denominator of the preconditioner, as a share of the distance from the low states to
   * the mean.
   */
  private static final double FLOOR = 0.04;

  private final ShiftedOperator hamiltonian;
  private final PauliSum scaled;
  private final Vectors vectors;
  private final Vectors.Product[] products = new Vectors.Product[MOST_BASIS];
  private final double[][] matrix = new double[MOST_BASIS][MOST_BASIS];
  private double floor;
  private int size;

  private Davidson(ShiftedOperator hamiltonian, Vectors vectors) {
    this.hamiltonian = hamiltonian;
    this.vectors = vectors;
    scaled = hamiltonian.restIn(hamiltonian.radius());
  }

  /** Searches as {@link Lanczos#iterate} does, on the sector engine. */
  public static Lanczos.Outcome iterate(
      ExtendedSimulator simulator,
      ShiftedOperator hamiltonian,
      double tolerance,
      int limit,
      Consumer<List<Lanczos.Eigenvalue>> progress) {
    SectorSpace space = simulator.sector().orElseThrow();
    Masks.qubits(space.reference()).forEach(qubit -> simulator.apply(Gates.x(qubit)));
    List<Lanczos.Eigenvalue> history = new ArrayList<>();
    simulator.withVectors(
        hamiltonian.flips(),
        VECTORS,
        vectors ->
            new Davidson(hamiltonian, vectors)
                .converge(
                    estimate -> {
                      history.add(estimate);
                      progress.accept(history);
                      return !(estimate.residual() > tolerance) || history.size() >= limit;
                    }));
    return new Lanczos.Outcome((long) space.size(), history, new double[0]);
  }

  private static int image(int vector) {
    return MOST_BASIS + vector;
  }

  private void converge(Predicate<Lanczos.Eigenvalue> isEnough) {
    start();
    double[] previous = new double[MOST_BASIS];
    while (true) {
      extend();
      List<Ritz> pairs = ritzPairs();
      Ritz lowest = pairs.get(0);
      if (size == MOST_BASIS) {
        restart(
            Stream.concat(pairs.stream().limit(KEPT).map(Ritz::weights), Stream.of(previous))
                .toList());
      }
      previous = lowest.weights;
      double radius = hamiltonian.radius();
      if (isEnough.test(
          new Lanczos.Eigenvalue(
              hamiltonian.centre() + radius * lowest.energy, radius * residual(lowest)))) {
        return;
      }
      double energy = lowest.energy;
      double least = floor;
      rewrite(
          size, (state, own, diagonal, at) -> own[at] /= Math.max(diagonal[at] - energy, least));
    }
  }

  /** Stores the diagonal, and makes vector 0 the start. */
  private void start() {
    rewrite(0, (state, own, unused, at) -> own[at] = 1);
    vectors
        .product(
            new PauliSum(
                scaled.terms().stream().filter(term -> term.string().xMask() == 0).toList()),
            0,
            DIAGONAL)
        .add();
    double count = (double) vectors.length();
    double mean = vectors.dot(0, DIAGONAL) / count;
    double level = mean;
    // The mean of the states below the last mean, until few are left.
    for (double before = 2 * count; count > LOW_STATES && count < before; ) {
      double ceiling = level;
      rewrite(0, (state, own, diagonal, at) -> own[at] = diagonal[at] < ceiling ? 1 : 0);
      before = count;
      count = vectors.dot(0, 0);
      level = count > 0 ? vectors.dot(0, DIAGONAL) / count : level;
    }
    double low = level;
    // With no spread on the diagonal, a width of the whole spectrum turns the preconditioner off.
    double width = mean - level > 1e-3 ? FLOOR * (mean - level) : 2;
    floor = width;
    rewrite(
        0,
        (state, own, diagonal, at) -> {
          double height = 1 + Math.max(0, diagonal[at] - low) / width;
          own[at] = SectorMask.scattered(state) / (height * height * height);
        });
  }

  /** Changes a vector by a rule that sees the diagonal. */
  private void rewrite(int vector, AmplitudeRule.Real rule) {
    vectors.rewrite(vector, DIAGONAL, rule);
  }

  /** Takes the next vector into the basis. */
  private void extend() {
    // Twice, since one pass leaves rounding of the size of what it removed.
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < size; i++) {
        vectors.add(new Complex(-vectors.dot(i, size), 0), i, size);
      }
    }
    double norm = Math.sqrt(vectors.dot(size, size));
    vectors.mix(size, image(size), norm > 0 ? 1 / norm : 0, 0, 0, 0);
    if (products[size] == null) {
      products[size] = vectors.product(scaled, size, image(size));
    }
    products[size].add();
    for (int i = 0; i <= size; i++) {
      matrix[i][size] = vectors.dot(i, image(size));
      matrix[size][i] = matrix[i][size];
    }
    size++;
  }

  private record Ritz(double energy, double[] weights) {}

  private List<Ritz> ritzPairs() {
    EigenDecomposition solved =
        new EigenDecomposition(
            MatrixUtils.createRealMatrix(matrix).getSubMatrix(0, size - 1, 0, size - 1));
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                new Ritz(
                    solved.getRealEigenvalue(i),
                    Arrays.copyOf(solved.getEigenvector(i).toArray(), MOST_BASIS)))
        .sorted(Comparator.comparingDouble(Ritz::energy))
        .toList();
  }

  /** Makes the next vector Hx − energy·x, and returns its norm. */
  private double residual(Ritz pair) {
    vectors.mix(size, image(size), 0, 0, 0, 0);
    for (int i = 0; i < size; i++) {
      vectors.add(new Complex(pair.weights[i], 0), image(i), size);
      vectors.add(new Complex(-pair.energy * pair.weights[i], 0), i, size);
    }
    return Math.sqrt(vectors.dot(size, size));
  }

  /**
   * Rotates the basis until its first few vectors span some combinations, whose weights follow, and
   * drops the rest.
   */
  private void restart(List<double[]> kept) {
    for (int target = 0; target < kept.size(); target++) {
      double[] weights = kept.get(target);
      for (int j = size - 1; j > target; j--) {
        double length = Math.hypot(weights[j - 1], weights[j]);
        if (length > 0) {
          rotate(j, weights[j - 1] / length, weights[j] / length, kept);
        }
      }
    }
    size = kept.size();
    kept.forEach(weights -> Arrays.fill(weights, size, MOST_BASIS, 0));
  }

  private void rotate(int j, double cos, double sin, List<double[]> kept) {
    vectors.mix(j - 1, j, cos, sin, -sin, cos);
    vectors.mix(image(j - 1), image(j), cos, sin, -sin, cos);
    for (double[] row : Stream.concat(kept.stream(), Arrays.stream(matrix)).toList()) {
      double first = row[j - 1];
      row[j - 1] = cos * first + sin * row[j];
      row[j] = cos * row[j] - sin * first;
    }
    for (int i = 0; i < MOST_BASIS; i++) {
      double first = matrix[j - 1][i];
      matrix[j - 1][i] = cos * first + sin * matrix[j][i];
      matrix[j][i] = cos * matrix[j][i] - sin * first;
    }
    // Rounding must not make it unsymmetric, or the solver would treat it as a general matrix.
    matrix[j][j - 1] = matrix[j - 1][j];
  }
}
