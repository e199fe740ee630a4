package io.sparket.driver.internal.evolution;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** Everything that defines an evolution and its time series; it can travel to an executor. */
public record Evolution(
    Start start, Dynamics dynamics, Method method, long steps, Cadence cadence, Probes probes)
    implements Serializable {
  /** Days of work even on one qubit: a larger count is a slip of --steps or --order. */
  static final double MOST_SWEEPS = 1e12;

  private static final double MOST_VALUES = 1 << 22;

  /**
   * What one evolution gave.
   *
   * @param readings the probes' values, one moment after another
   */
  public record Course(double[] readings, Map<String, Number> figures) {}

  /** Returns the same evolution in at least this many steps. */
  public Evolution withSteps(long count) {
    return new Evolution(start, dynamics, method, cadence.roundUp(count), cadence, probes);
  }

  /** Returns the cost of one run, and refuses if this many runs would never end. */
  public Method.Cost checkedCost(long runs) {
    if ((double) steps > MOST_SWEEPS) {
      throw tooLong();
    }
    Method.Cost cost = method.cost(dynamics, steps);
    requireFeasible(cost.sweeps() * (double) runs);
    long moments = (steps - 1) / cadence.interval(steps) + 1;
    if ((double) moments * Math.max(1, probes.names().size()) > MOST_VALUES) {
      throw new RefusalException(
          "the time series would have over 2^22 values; observe less, or less often");
    }
    return cost;
  }

  /** Refuses a job that applies this many gates or terms if it would never end. */
  static void requireFeasible(double sweeps) {
    if (!(sweeps <= MOST_SWEEPS)) {
      throw tooLong();
    }
  }

  private static RefusalException tooLong() {
    return new RefusalException(
        "the job takes more than 10^12 gates; use fewer steps, a lower order, a shorter time or a"
            + " looser tolerance");
  }

  /** Returns the number of times that the state is observed. */
  public int moments() {
    return Math.toIntExact((steps - 1) / cadence.interval(steps) + 1);
  }

  /** Returns the time of one of them. */
  public double timeOf(int moment) {
    long done = stepsUpTo(moment);
    return done == steps ? dynamics.time() : dynamics.time() * (double) done / (double) steps;
  }

  private long stepsUpTo(int moment) {
    return Math.min(steps, (moment + 1L) * cadence.interval(steps));
  }

  /** Evolves a register that {@link Start#prepare} gave. */
  public Course run(Machine machine, List<Qubit> register) {
    Method.Stepper stepper = method.begin(dynamics, steps, machine, register);
    int width = probes.names().size();
    double[] readings = new double[moments() * width];
    long done = 0;
    for (int moment = 0; moment < moments(); moment++) {
      stepper.advance(done, stepsUpTo(moment) - done);
      done = stepsUpTo(moment);
      PauliSum hamiltonian = dynamics.at((double) done / (double) steps);
      double[] values = probes.read(machine.simulator(), hamiltonian, start.basisState());
      System.arraycopy(values, 0, readings, moment * width, width);
    }
    return new Course(readings, stepper.figures());
  }

  /**
   * Returns the distance of the final state from the exact one. It evolves back exactly and
   * compares with the first basis state, which destroys the final state.
   */
  public double measureError(Machine machine, List<Qubit> register, Precision precision) {
    ExactMethod exact = ExactMethod.usual(precision);
    new ExactMethod(exact.tolerance() / 1000, precision)
        .begin(dynamics.reversed(), 1, machine, register)
        .advance(0, 1);
    Simulator simulator = machine.simulator();
    start.flip(simulator);
    Complex kept = simulator.amplitudes(0).get(0);
    double lost = 1 - kept.absSquared();
    if (lost < 0.01) {
      // That difference has too few digits; the sums of squares of a measurement have them all.
      lost = 0;
      for (int qubit = 0; qubit < register.size(); qubit++) {
        PauliString z = PauliString.of(Pauli.Z, qubit);
        lost += (1 - lost) * simulator.probability(z, Result.ONE);
        simulator.postselect(z, Result.ZERO);
      }
    }
    return Math.sqrt(kept.minus(Complex.ONE).absSquared() + lost);
  }
}
