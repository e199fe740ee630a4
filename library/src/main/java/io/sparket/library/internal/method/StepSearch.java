package io.sparket.library.internal.method;

import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Result;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import io.sparket.library.internal.krylov.ShiftedOperator;
import io.sparket.library.job.SettingException;
import java.util.List;
import java.util.Locale;

/**
 * Finds how many Trotter steps bring a state within a tolerance of the true one.
 *
 * <p>A formula of order p errs by C/r^p, so its error is the distance between the results of r and
 * of 2r steps, over 1 − 2^−p. Bounds from commutators hold for every state, and so ask for many
 * times the steps that the state at hand needs.
 */
record StepSearch(TrotterMethod formula, double tolerance) {
  /** The measured distance takes one more qubit. */
  public static final int EXTRA_QUBITS = 1;

  /** The shares of the tolerance to aim at and to accept; the rest allows for higher orders. */
  private static final double AIM = 0.8;

  private static final double ACCEPT = 0.9;

  /** An error above this says little about the steps needed; one below must fall with more. */
  private static final double SMALL_ERROR = 1e-3;

  private static final double MOST_GROWTH = 64;

  /** A step count, and the estimated distance from the true state. */
  public record Choice(long steps, double error) {}

  /** Tries step counts that a cadence allows, each as a piece of its own. */
  Choice run(Start start, Dynamics dynamics, Cadence cadence, Host host) {
    int order = dynamics.isConstant() ? formula.order() : Math.min(2, formula.order());
    Choice last = new Choice(0, Double.POSITIVE_INFINITY);
    for (double wanted = fewestSteps(dynamics); ; ) {
      Evolution.requireFeasible(wanted);
      long steps = cadence.roundUp((long) Math.ceil(wanted));
      EvolutionMethod.Cost cost = formula.cost(dynamics, 3 * steps);
      Evolution.requireFeasible(cost.applications());
      host.expectGates("gates to try " + steps + " steps", Math.round(cost.gates()));
      long[] words =
          host.piece(
              () ->
                  host.simulate(
                      simulator ->
                          Words.ofReals(
                              distance(Machine.on(simulator), start, dynamics, steps, host))));
      double error = Words.toReals(words)[0] / (1 - Math.pow(2, -order));
      if (error <= ACCEPT * tolerance) {
        return new Choice(steps, error);
      }
      if (error >= last.error() && last.error() < SMALL_ERROR) {
        throw new SettingException(
            "tolerance",
            String.format(
                Locale.ROOT,
                "the error stops falling at %.1e, with %d steps, because of rounding; give a"
                    + " looser `tolerance`, a higher `order`, or `method` exact",
                last.error(),
                last.steps()));
      }
      last = new Choice(steps, error);
      double growth = Math.pow(error / (AIM * tolerance), 1.0 / order);
      wanted = (double) steps * (error > SMALL_ERROR ? Math.min(MOST_GROWTH, growth) : growth);
    }
  }

  /** Longer steps could turn a term full circle, and agree with each other by chance. */
  private static double fewestSteps(Dynamics dynamics) {
    double largest = 0;
    for (PauliSum sum : List.of(dynamics.at(0), dynamics.at(1))) {
      for (PauliTerm term : ShiftedOperator.of(sum).rest().terms()) {
        largest = Math.max(largest, Math.abs(term.coefficient()));
      }
    }
    return Math.max(1, largest * Math.abs(dynamics.time()));
  }

  /** Interferes the two evolutions: the spare qubit reads 1 with probability ‖ψ_r − ψ_2r‖²/4. */
  private double distance(Machine machine, Start start, Dynamics dynamics, long steps, Host host) {
    List<Qubit> register = start.prepare(machine, host);
    Qubit spare = machine.allocate(EXTRA_QUBITS).get(0);
    machine.apply(
        Operation.of(
            Ops.h(spare),
            formula.whole(dynamics, steps, register).controlled(spare),
            Ops.x(spare),
            formula.whole(dynamics, 2 * steps, register).controlled(spare),
            Ops.h(spare)));
    return 2 * Math.sqrt(machine.probability(List.of(Pauli.Z), List.of(spare), Result.ONE));
  }
}
