package io.sparket.driver.internal.evolution;

import io.sparket.driver.internal.state.ResumableSimulator;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.engine.Engine;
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
public record ExactMethod(double tolerance, Precision precision) implements Method {
  /** The most ‖H‖t of one polynomial. A checkpoint is possible between two. */
  private static final double MOST_REACH = 256;

  /** Returns the method with the tolerance that a precision affords. */
  public static ExactMethod usual(Precision precision) {
    return new ExactMethod(precision == Precision.SINGLE ? 1e-5 : 1e-10, precision);
  }

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public Cost cost(Dynamics dynamics, long steps) {
    double products = dynamics.reach() + (double) steps;
    double sweeps = products * (double) Math.max(1, dynamics.terms());
    return new Cost(0, sweeps, Vectors.bitsFor(Expansion.VECTORS));
  }

  @Override
  public Stepper begin(Dynamics dynamics, long steps, Machine machine, List<Qubit> register) {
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
          Expansion expansion = apply(machine.simulator(), dynamics, s, width);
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

  /** Evolves from one schedule value on. Half the tolerance is left for rounding. */
  private Expansion apply(Simulator simulator, Dynamics dynamics, double s, double width) {
    PauliSum hamiltonian = dynamics.at(s);
    double time = dynamics.time() * width;
    double allowed = tolerance * width / 2;
    Expansion expansion =
        dynamics.isConstant()
            ? new Chebyshev(hamiltonian, time, allowed)
            : new Ramp(hamiltonian, dynamics.combination(-width, width), time, allowed);
    if (simulator instanceof ResumableSimulator resumable) {
      resumable.evolve(hamiltonian, time, expansion::applyTo);
    } else {
      expansion.applyTo((Engine) simulator);
    }
    return expansion;
  }
}
