package io.sparket.library.internal.method;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import io.sparket.library.job.SettingException;
import io.sparket.library.job.TimePoint;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Everything that defines an evolution and its time series; it can travel to an executor. */
record Evolution(
    Start start,
    Dynamics dynamics,
    EvolutionMethod method,
    long steps,
    Cadence cadence,
    Probes probes)
    implements Serializable {
  /** Days of work even on one qubit: a larger count is a slip of the steps or the order. */
  static final double MOST_APPLICATIONS = 1e12;

  private static final double MOST_VALUES = 1 << 22;

  /**
   * What one evolution gave.
   *
   * @param readings the probes' values, one point after another
   */
  public record Course(double[] readings, Map<String, Number> figures) {}

  /** Returns the same evolution in at least this many steps. */
  public Evolution withSteps(long count) {
    return new Evolution(start, dynamics, method, cadence.roundUp(count), cadence, probes);
  }

  /** Returns the cost of one run, and refuses if this many runs would never end. */
  public EvolutionMethod.Cost checkedCost(long runs) {
    if ((double) steps > MOST_APPLICATIONS) {
      throw tooLong();
    }
    EvolutionMethod.Cost cost = method.cost(dynamics, steps);
    requireFeasible(cost.applications() * (double) runs);
    long timePoints = (steps - 1) / cadence.interval(steps) + 1;
    if ((double) timePoints * Math.max(1, probes.names().size()) > MOST_VALUES) {
      throw new SettingException(
          cadence.every() > 0 ? "every" : "time-points",
          "the time series would have over 2^22 values; observe less, or less often");
    }
    return cost;
  }

  /** Refuses a job that applies this many gates or terms if it would never end. */
  static void requireFeasible(double applications) {
    if (!(applications <= MOST_APPLICATIONS)) {
      throw tooLong();
    }
  }

  private static RefusalException tooLong() {
    return new SettingException(
        "steps",
        "the job takes more than 10^12 gates; use fewer steps, a lower order, a shorter time or a"
            + " looser tolerance");
  }

  /** Returns the number of times that the state is observed. */
  public int timePoints() {
    return Math.toIntExact((steps - 1) / cadence.interval(steps) + 1);
  }

  /** Returns the time of one of them. */
  public double timeOf(int point) {
    long done = stepsUpTo(point);
    return done == steps ? dynamics.time() : dynamics.time() * (double) done / (double) steps;
  }

  private long stepsUpTo(int point) {
    return Math.min(steps, (point + 1L) * cadence.interval(steps));
  }

  /** Begins the identity of a job that runs this evolution. */
  Identity identity(Outputs outputs) {
    Identity identity =
        outputs.identity("evolve", start.qubits()).and("initial", start.basisState());
    identity.and("hamiltonian", dynamics.fingerprint()).and("time", dynamics.time());
    method.describe(identity.and("method", method.kind()));
    return identity.and("steps", steps).and("every", cadence.interval(steps));
  }

  /** Adds the readings to other findings, with their standard errors if there are any. */
  Findings report(Findings findings, double[] values, double[] errors, Figures figures) {
    List<TimePoint> points = new ArrayList<>();
    int width = probes.names().size();
    for (int point = 0; point < timePoints(); point++) {
      points.add(Observed.of(timeOf(point), probes, values, errors, point * width));
    }
    return findings
        .observing(points.get(points.size() - 1), cadence.isSeries() ? points : List.of())
        .by(method.kind(), figures, List.of());
  }

  /** Evolves a register that {@link Start#prepare} gave. */
  Course run(Machine machine, List<Qubit> register, ProgressSink progress) {
    probes.requireReadable(ExtendedSimulator.of(machine.simulator()));
    EvolutionMethod.Stepper stepper = method.begin(dynamics, steps, machine, register, progress);
    int width = probes.names().size();
    double[] readings = new double[timePoints() * width];
    long done = 0;
    for (int point = 0; point < timePoints(); point++) {
      stepper.advance(done, stepsUpTo(point) - done);
      done = stepsUpTo(point);
      PauliSum hamiltonian = dynamics.at((double) done / (double) steps);
      double[] values = probes.read(machine.simulator(), hamiltonian, start.basisState());
      System.arraycopy(values, 0, readings, point * width, width);
    }
    return new Course(readings, stepper.figures());
  }

  /**
   * Returns the distance of the final state from the exact one. It evolves back exactly and
   * compares with the first basis state, which destroys the final state.
   */
  double measureError(
      Machine machine, List<Qubit> register, Precision precision, ProgressSink progress) {
    ExactMethod exact = ExactMethod.usual(precision);
    new ExactMethod(exact.tolerance() / 1000, precision)
        .begin(dynamics.reversed(), 1, machine, register, progress)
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
