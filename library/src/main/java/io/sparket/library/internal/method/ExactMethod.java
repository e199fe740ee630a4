package io.sparket.library.internal.method;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import io.sparket.library.internal.krylov.Chebyshev;
import io.sparket.library.internal.krylov.Expansion;
import io.sparket.library.internal.krylov.Ramp;
import java.util.List;
import java.util.Map;

/**
 * Evolves by a polynomial in the Hamiltonian, with no splitting into terms.
 *
 * @param tolerance the most distance between the final state and the true one
 */
record ExactMethod(double tolerance, Precision precision) implements EvolutionMethod {
  /** The most ‖H‖t of one polynomial. Checkpoints hold the slices that it leads to. */
  static final double MOST_REACH = 256;

  /** Returns the method with the tolerance that a precision affords. */
  public static ExactMethod usual(Precision precision) {
    return new ExactMethod(precision == Precision.SINGLE ? 1e-5 : 1e-10, precision);
  }

  @Override
  public MethodKind kind() {
    return MethodKind.EXACT;
  }

  @Override
  public void describe(Identity identity) {
    identity.and("tolerance", tolerance);
  }

  @Override
  public Cost cost(Dynamics dynamics, long steps) {
    double products = dynamics.reach() + (double) steps;
    double applications = products * (double) Math.max(1, dynamics.terms());
    return new Cost(0, applications, Vectors.bitsFor(Expansion.VECTORS));
  }

  @Override
  public Stepper begin(
      Dynamics dynamics, long steps, Machine machine, List<Qubit> register, ProgressSink progress) {
    ExtendedSimulator simulator = ExtendedSimulator.of(machine.simulator());
    double reach = dynamics.reach();
    return new Stepper() {
      private long products;
      private double truncation;

      @Override
      public void advance(long first, long count) {
        double share = (double) count / (double) steps;
        long slices = Math.max(1, (long) Math.ceil(reach * share / MOST_REACH));
        double width = share / (double) slices;
        for (long slice = 0; slice < slices; slice++) {
          double s = (double) first / (double) steps + (double) slice * width;
          Expansion expansion = expand(simulator, dynamics, s, width);
          long before = products;
          long total = before + Math.round((double) expansion.products() * (1 - s) / width);
          simulator.evolve(
              dynamics.at(s),
              dynamics.time() * width,
              () ->
                  expansion.applyTo(
                      simulator, done -> progress.reached("products", before + done, total)));
          products += expansion.products();
          truncation += expansion.truncation();
        }
      }

      @Override
      public Map<String, Number> figures() {
        double unit = (precision == Precision.SINGLE ? Math.ulp(1f) : Math.ulp(1.0)) / 2;
        return new Figures()
            .and("products", products)
            .and("tolerance", tolerance)
            .and(Figures.ERROR, truncation + unit * (double) products)
            .map();
      }
    };
  }

  /** Expands the evolution from one value of s on. Half the tolerance is left for rounding. */
  private Expansion expand(ExtendedSimulator simulator, Dynamics dynamics, double s, double width) {
    double time = dynamics.time() * width;
    double allowed = tolerance * width / 2;
    return dynamics.isConstant()
        ? new Chebyshev(dynamics.at(s), simulator.spectrum(dynamics.at(s)), time, allowed)
        : new Ramp(dynamics.at(s), dynamics.change(width), time, allowed);
  }
}
