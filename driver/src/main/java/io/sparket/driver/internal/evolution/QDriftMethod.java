package io.sparket.driver.internal.evolution;

import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Simulator;
import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import io.sparket.library.internal.krylov.ShiftedOperator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * qDRIFT (Campbell, Phys. Rev. Lett. 123, 070503, 2019): each step evolves one term, drawn in
 * proportion to its size, as if it had the size λ of all terms together.
 *
 * @param averaged whether the results are averaged over many draws of the circuit
 */
public record QDriftMethod(boolean averaged) implements Method {
  /** The terms of one Hamiltonian, ready to be drawn. */
  private static final class Urn {
    private final ShiftedOperator hamiltonian;
    private final double[] cumulative;

    Urn(PauliSum sum) {
      hamiltonian = ShiftedOperator.of(sum);
      cumulative =
          hamiltonian.rest().terms().stream().mapToDouble(t -> Math.abs(t.coefficient())).toArray();
      for (int i = 1; i < cumulative.length; i++) {
        cumulative[i] += cumulative[i - 1];
      }
    }

    PauliTerm draw(RandomGenerator random) {
      int found = Arrays.binarySearch(cumulative, random.nextDouble() * hamiltonian.radius());
      int position = Math.min(found < 0 ? ~found : found + 1, cumulative.length - 1);
      return hamiltonian.rest().terms().get(position);
    }
  }

  @Override
  public String name() {
    return "qdrift";
  }

  @Override
  public boolean random() {
    return true;
  }

  @Override
  public Cost cost(Dynamics dynamics, long steps) {
    return new Cost((double) steps, (double) steps, 0);
  }

  /** The average over circuits errs by 2λ²t²/N at most, and one circuit by about the root of it. */
  private double error(Dynamics dynamics, long steps) {
    double bias = 2 * Math.pow(dynamics.reach(), 2) / (double) steps;
    return averaged ? bias : Math.sqrt(bias);
  }

  /** Returns the fewest steps whose error is within a tolerance. */
  public long stepsFor(Dynamics dynamics, double tolerance) {
    double steps = Math.pow(error(dynamics, 1) / tolerance, averaged ? 1 : 2);
    return Math.max(1, (long) Math.ceil(steps));
  }

  @Override
  public Stepper begin(Dynamics dynamics, long steps, Machine machine, List<Qubit> register) {
    Urn start = new Urn(dynamics.start());
    Urn end = new Urn(dynamics.last());
    Simulator simulator = machine.simulator();
    double time = dynamics.time() / (double) steps;
    return new Stepper() {
      @Override
      public void advance(long first, long count) {
        for (long step = first; step < first + count; step++) {
          sample(simulator, start, end, ((double) step + 0.5) / (double) steps, time);
        }
        double s = ((double) first + (double) count / 2) / (double) steps;
        double constant = (1 - s) * start.hamiltonian.centre() + s * end.hamiltonian.centre();
        if (constant != 0) {
          simulator.apply(Gates.globalPhase(-constant * time * (double) count));
        }
      }

      @Override
      public Map<String, Number> figures() {
        return new Figures().and("steps", steps).and(Figures.ERROR, error(dynamics, steps)).map();
      }
    };
  }

  private static void sample(Simulator simulator, Urn start, Urn end, double s, double time) {
    double early = (1 - s) * start.hamiltonian.radius();
    double size = early + s * end.hamiltonian.radius();
    if (size > 0) {
      RandomGenerator random = simulator.random();
      PauliTerm term = (random.nextDouble() < early / size ? start : end).draw(random);
      double angle = 2 * size * time * Math.signum(term.coefficient());
      simulator.apply(Gates.rotation(term.string(), angle));
    }
  }
}
