package io.sparket.library.internal.method;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import io.sparket.library.estimation.PhaseEstimation;
import io.sparket.library.internal.Masks;
import io.sparket.library.internal.krylov.ShiftedOperator;
import io.sparket.library.job.SettingException;
import io.sparket.library.oracle.DiscreteOracle;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Iterative phase estimation of a Trotter circuit. Each run projects the state onto one level, with
 * the probability of its overlap, and reads that level's energy.
 *
 * @param bits the binary digits that a run reads
 */
record EnergyEstimation(ShiftedOperator hamiltonian, TrotterMethod formula, int bits) {
  /** Keeps an energy at the very end of the range from wrapping round to the other. */
  private static final double LARGEST_PHASE = 0.95 * Math.PI;

  private static final int DESCENTS = 32;

  /**
   * What one run gave.
   *
   * @param energy the value that the phase stands for
   * @param mean the expectation of the Hamiltonian in the state left behind
   */
  public record Reading(double energy, double mean) {
    /** Returns the gap that Trotter error and a misread digit open between the two. */
    public double discrepancy() {
      return Math.abs(energy - mean);
    }

    /** Is lowest for the lowest level; the mean cannot undercut it, though a misread phase can. */
    public double score() {
      return mean + discrepancy();
    }
  }

  /** Returns the fewest bits whose last is worth no more than the tolerance. */
  public static int bitsFor(ShiftedOperator hamiltonian, double tolerance) {
    double levels = 2 * Math.PI / (time(hamiltonian) * tolerance);
    return Math.max(1, (int) Math.ceil(Math.log(levels) / Math.log(2)));
  }

  private static double time(ShiftedOperator hamiltonian) {
    return LARGEST_PHASE / (hamiltonian.radius() > 0 ? hamiltonian.radius() : 1);
  }

  /** Returns what the last bit is worth in energy. */
  public double resolution() {
    return Math.scalb(2 * Math.PI / time(hamiltonian), -bits);
  }

  /** Returns the evolution whose phase is estimated. */
  public Dynamics unit() {
    return Dynamics.constant(hamiltonian.rest(), time(hamiltonian));
  }

  /** Returns the search for the steps that shift a phase by less than half of the last bit. */
  public StepSearch stepSearch() {
    return new StepSearch(formula, Math.scalb(Math.PI, -bits));
  }

  /** Returns the gates of some runs, or refuses if they would never end. */
  public long checkedGates(long steps, int runs) {
    EvolutionMethod.Cost cost = formula.cost(unit(), steps);
    double units = Math.scalb((double) runs, bits);
    if (!(cost.applications() * units <= Evolution.MOST_APPLICATIONS)) {
      throw new SettingException(
          "bits",
          "phase estimation to "
              + bits
              + " bits takes more than 10^12 gates; give fewer `bits` or `steps`, a looser `tolerance`, or `method` lanczos");
    }
    return Math.round(cost.gates() * units);
  }

  /** Runs once, with this many Trotter steps to the unit of time. */
  public Reading run(Machine machine, List<Qubit> register, long steps) {
    DiscreteOracle oracle = DiscreteOracle.repeating(q -> formula.whole(unit(), steps, q));
    long outcome = machine.run(PhaseEstimation.iterative(oracle, register, bits));
    double phase = Math.IEEEremainder(PhaseEstimation.phase(outcome, bits), 2 * Math.PI);
    return new Reading(
        hamiltonian.centre() - phase / time(hamiltonian),
        hamiltonian.centre() + machine.simulator().expectation(hamiltonian.rest()));
  }

  /** Returns a basis state of low energy: the best of some descents that flip one qubit a time. */
  public static long lowBasisState(ShiftedOperator hamiltonian) {
    List<PauliTerm> diagonal =
        hamiltonian.rest().terms().stream().filter(term -> term.string().xMask() == 0).toList();
    long support = new PauliSum(diagonal).support();
    RandomGenerator random = new SplittableRandom(0);
    long best = 0;
    for (int descent = 0; descent < DESCENTS; descent++) {
      long state = descend(diagonal, support, random.nextLong() & support);
      best = energy(diagonal, state) < energy(diagonal, best) ? state : best;
    }
    return best;
  }

  private static long descend(List<PauliTerm> diagonal, long support, long start) {
    long state = start;
    for (long before = ~start; state != before; ) {
      before = state;
      for (long bit : Masks.bits(support).toArray()) {
        state ^= energy(diagonal, state ^ bit) < energy(diagonal, state) ? bit : 0;
      }
    }
    return state;
  }

  private static double energy(List<PauliTerm> diagonal, long state) {
    double energy = 0;
    for (PauliTerm term : diagonal) {
      energy += term.coefficient() * (1 - 2 * (Long.bitCount(term.string().zMask() & state) & 1));
    }
    return energy;
  }
}
