package io.sparket.library.internal.krylov;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.library.internal.Masks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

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
    /** The energy alone. */
    ENERGY(2),
    /** The energy, and then the ground state. */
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
  public record Eigenvalue(double energy, double residual) {}

  /**
   * What the first run found.
   *
   * @param dimension the number of basis states in the sector
   * @param history the estimate after each iteration
   * @param weights the share of each iteration's vector in the eigenvector
   */
  public record Outcome(long dimension, List<Eigenvalue> history, double[] weights) {
    /** Returns the last estimate. */
    public Eigenvalue last() {
      return history.get(history.size() - 1);
    }
  }

  /** Rounding leaves the residual of the built state a little above that of the recurrence. */
  public static final double SLACK = 100;

  private static final int MOST_RESTARTS = 3;

  /** The simulator takes back vector 0. */
  private static final int SUM = 0;

  private static final int CURRENT = 1;

  private final ShiftedOperator hamiltonian;
  private final Sector sector;
  private final Goal goal;
  private final double tolerance;
  private final int limit;
  private final int next;

  /** Prepares to search until the residual is within a tolerance, or the iterations are used up. */
  public Lanczos(
      ShiftedOperator hamiltonian, Sector sector, Goal goal, double tolerance, int limit) {
    this.hamiltonian = hamiltonian;
    this.sector = sector;
    this.goal = goal;
    this.tolerance = tolerance;
    this.limit = limit;
    next = goal == Goal.STATE ? 2 : SUM;
  }

  /**
   * Makes the first run. The simulator's qubits must all be |0⟩, and it is left with no state.
   *
   * @param progress takes the estimates so far
   */
  public Outcome iterate(ExtendedSimulator simulator, Consumer<List<Eigenvalue>> progress) {
    return withRecurrence(simulator, recurrence -> converge(recurrence, progress));
  }

  /**
   * Makes the second run, which leaves another new simulator in the ground state.
   *
   * @param progress takes the number of iterations done
   * @return the values measured on that state
   */
  public Eigenvalue buildState(
      ExtendedSimulator simulator, double[] weights, IntConsumer progress) {
    return withRecurrence(
        simulator,
        recurrence -> {
          Eigenvalue built = sum(recurrence, weights, progress);
          // A job that resumed on other partitions has rounded otherwise than its first run.
          for (int i = 0; i < MOST_RESTARTS && built.residual() > SLACK * tolerance; i++) {
            recurrence.restart(1, 1);
            double[] better = converge(recurrence, history -> {}).weights();
            recurrence.restart(0, 1);
            built = sum(recurrence, better, done -> {});
          }
          return built;
        });
  }

  private <T> T withRecurrence(ExtendedSimulator simulator, Function<Recurrence, T> work) {
    Masks.qubits(sector.reference()).forEach(qubit -> simulator.apply(Gates.x(qubit)));
    List<T> result = new ArrayList<>();
    boolean storedAlone = simulator.sector().isPresent() && !(sector instanceof Sector.Reachable);
    simulator.withVectors(
        sector.flips(hamiltonian),
        goal.vectors,
        vectors -> result.add(work.apply(new Recurrence(vectors, storedAlone))));
    return result.get(0);
  }

  private Outcome converge(Recurrence recurrence, Consumer<List<Eigenvalue>> progress) {
    Tridiagonal matrix = new Tridiagonal();
    List<Eigenvalue> history = new ArrayList<>();
    while (true) {
      double coupling = recurrence.coupling;
      matrix.append(coupling, recurrence.step());
      Tridiagonal.Eigenpair lowest = matrix.lowest();
      Eigenvalue estimate =
          unscaled(lowest.value(), recurrence.coupling * Math.abs(lowest.vector()[history.size()]));
      history.add(estimate);
      progress.accept(history);
      if (!(estimate.residual() > tolerance) || history.size() >= limit) {
        return new Outcome(recurrence.support.size(), history, lowest.vector());
      }
    }
  }

  private Eigenvalue sum(Recurrence recurrence, double[] weights, IntConsumer progress) {
    Vectors vectors = recurrence.vectors;
    for (int i = 0; i < weights.length; i++) {
      vectors.add(new Complex(weights[i], 0), CURRENT, SUM);
      recurrence.step();
      progress.accept(i + 1);
    }
    double scale = inverse(Math.sqrt(vectors.dot(SUM, SUM)));
    recurrence.restart(scale, scale);
    double energy = recurrence.step();
    return unscaled(energy, recurrence.coupling);
  }

  private Eigenvalue unscaled(double energy, double residual) {
    double radius = hamiltonian.radius();
    return new Eigenvalue(hamiltonian.centre() + radius * energy, radius * residual);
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

    Recurrence(Vectors vectors, boolean storedAlone) {
      this.vectors = vectors;
      PauliSum scaled = hamiltonian.restIn(hamiltonian.radius());
      product = vectors.product(scaled, CURRENT, next);
      vectors.mix(SUM, CURRENT, 0, 0, 0, 0);
      support = new SectorMask(vectors, CURRENT, next, sector, storedAlone);
      if (sector instanceof Sector.Reachable) {
        support.search(product, scaled);
      }
      support.start();
      vectors.mix(CURRENT, next, inverse(Math.sqrt(vectors.dot(CURRENT, CURRENT))), 0, 0, 0);
    }

    /** Starts again from a multiple of the sum, and scales the sum itself. */
    void restart(double kept, double copied) {
      vectors.mix(SUM, CURRENT, kept, 0, copied, 0);
      vectors.mix(CURRENT, next, 1, 0, 0, 0);
      coupling = 0;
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
