package io.sparket.library.internal.krylov;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.library.internal.Masks;
import java.util.ArrayList;
import java.util.List;

/**
 * One search for the lowest eigenvalue in a sector, by the Lanczos recurrence.
 *
 * <p>Nothing is orthogonalised again: lost orthogonality only repeats eigenvalues that have
 * converged (Paige, Linear Algebra Appl. 34, 235, 1980). For the eigenvector the recurrence runs
 * twice, and the second run adds up its vectors. The runs must round alike to the last bit, so both
 * make the same calls on the same layout.
 */
public final class Lanczos {
  /** What a search is for. */
  public enum Goal {
    /** The energy alone; the simulator is left in a basis state. */
    ENERGY(2),
    /** The energy, with the simulator left in the ground state. */
    STATE(3);

    private final int vectors;

    Goal(int vectors) {
      this.vectors = vectors;
    }

    /** Returns how many vectors the search holds. */
    public int vectors() {
      return vectors;
    }
  }

  /**
   * The energy of a vector x.
   *
   * @param residual ‖Hx − energy·x‖; some eigenvalue is at most this far from the energy
   */
  public record Estimate(double energy, double residual) {}

  /** The simulator takes back vector 0. */
  private static final int SUM = 0;

  private static final int CURRENT = 1;

  private final ShiftedOperator hamiltonian;
  private final Sector sector;
  private final int next;
  private final Tridiagonal matrix = new Tridiagonal();
  private final List<Estimate> history = new ArrayList<>();
  private Estimate best = new Estimate(Double.NaN, Double.POSITIVE_INFINITY);
  private long dimension;

  private Lanczos(ShiftedOperator hamiltonian, Sector sector, Goal goal) {
    this.hamiltonian = hamiltonian;
    this.sector = sector;
    next = goal == Goal.STATE ? 2 : SUM;
  }

  /**
   * Searches until the residual is within the tolerance, or the iterations are used up; no state is
   * built then. The simulator's qubits must all be |0⟩.
   */
  public static Lanczos search(
      ExtendedSimulator simulator,
      ShiftedOperator operator,
      Sector sector,
      Goal goal,
      double tolerance,
      int limit) {
    Masks.qubits(sector.reference()).forEach(qubit -> simulator.apply(Gates.x(qubit)));
    Lanczos lanczos = new Lanczos(operator, sector, goal);
    long[] flips = sector.flips(operator);
    try (Simulator fork = simulator.fork().orElseThrow()) {
      ExtendedSimulator.of(fork)
          .withVectors(flips, goal.vectors, vectors -> lanczos.iterate(vectors, tolerance, limit));
    }
    if (goal == Goal.STATE && lanczos.best.residual() <= tolerance) {
      simulator.withVectors(flips, goal.vectors, lanczos::buildState);
    }
    return lanczos;
  }

  /** Returns the number of basis states in the sector. */
  public long dimension() {
    return dimension;
  }

  /** Returns the estimate after each iteration. */
  public List<Estimate> history() {
    return List.copyOf(history);
  }

  /** Returns the last estimate or, if the state was built, the values measured on it. */
  public Estimate best() {
    return best;
  }

  private void iterate(Vectors vectors, double tolerance, int limit) {
    Recurrence recurrence = new Recurrence(vectors);
    dimension = recurrence.support.size();
    while (best.residual() > tolerance && history.size() < limit) {
      double coupling = recurrence.coupling;
      matrix.append(coupling, recurrence.step());
      Tridiagonal.Eigenpair lowest = matrix.lowest();
      double lastWeight = Math.abs(lowest.vector()[history.size()]);
      best = unscaled(lowest.value(), recurrence.coupling * lastWeight);
      history.add(best);
    }
  }

  private void buildState(Vectors vectors) {
    Recurrence recurrence = new Recurrence(vectors);
    for (double weight : matrix.lowest().vector()) {
      vectors.add(new Complex(weight, 0), CURRENT, SUM);
      recurrence.step();
    }
    double scale = inverse(Math.sqrt(vectors.dot(SUM, SUM)));
    vectors.mix(SUM, CURRENT, scale, 0, scale, 0);
    vectors.mix(CURRENT, next, 1, 0, 0, 0);
    double energy = recurrence.step();
    best = unscaled(energy, recurrence.coupling);
  }

  private Estimate unscaled(double energy, double residual) {
    double radius = hamiltonian.radius();
    return new Estimate(hamiltonian.centre() + radius * energy, radius * residual);
  }

  /** A norm is 0 once the vectors span a space that the Hamiltonian never leaves. */
  private static double inverse(double norm) {
    return norm > 0 ? 1 / norm : 0;
  }

  /** The vectors of one run, for the Hamiltonian scaled into [−1, 1]. */
  private final class Recurrence {
    private final Vectors vectors;
    private final Vectors.Product product;
    private final SectorMask support;
    private double coupling;

    Recurrence(Vectors vectors) {
      this.vectors = vectors;
      PauliSum scaled = hamiltonian.restIn(hamiltonian.radius());
      product = vectors.product(scaled, CURRENT, next);
      vectors.mix(SUM, CURRENT, 0, 0, 0, 0);
      support = new SectorMask(vectors, CURRENT, next, sector);
      if (sector instanceof Sector.Reachable) {
        support.search(product, scaled);
      }
      support.start();
      vectors.mix(CURRENT, next, inverse(Math.sqrt(vectors.dot(CURRENT, CURRENT))), 0, 0, 0);
    }

    /**
     * Moves on to the next vector, and returns the energy of the one that was current. Between
     * steps the next vector holds the previous one times −coupling.
     */
    double step() {
      product.add();
      double energy = vectors.dot(CURRENT, next);
      vectors.add(new Complex(-energy, 0), CURRENT, next);
      support.confine();
      coupling = Math.sqrt(vectors.dot(next, next));
      vectors.mix(CURRENT, next, 0, inverse(coupling), -coupling, 0);
      return energy;
    }
  }
}
