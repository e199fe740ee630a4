package io.sparket.library.internal.method;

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
import java.util.stream.IntStream;

/**
 * qDRIFT (Campbell, Phys. Rev. Lett. 123, 070503, 2019): each step evolves one term, drawn in
 * proportion to its size, as if it had the size λ of all terms together.
 *
 * @param averaged whether the results are averaged over many draws of the circuit
 */
record QDriftMethod(boolean averaged) implements EvolutionMethod {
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
  public MethodKind kind() {
    return MethodKind.QDRIFT;
  }

  @Override
  public void describe(Identity identity) {}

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
  public Stepper begin(
      Dynamics dynamics, long steps, Machine machine, List<Qubit> register, ProgressSink progress) {
    List<Urn> urns = dynamics.parts().stream().map(part -> new Urn(part.operator())).toList();
    Simulator simulator = machine.simulator();
    double time = dynamics.time() / (double) steps;
    return new Stepper() {
      @Override
      public void advance(long first, long count) {
        double constant = 0;
        for (long step = first; step < first + count; step++) {
          double[] weights = weights(dynamics, ((double) step + 0.5) / (double) steps);
          sample(simulator, urns, weights, time);
          for (int k = 0; k < weights.length; k++) {
            constant += weights[k] * urns.get(k).hamiltonian.centre();
          }
        }
        // A straight line's mean is its middle, which has none of the sum's rounding.
        double phase =
            dynamics.isLinear() ? middleConstant(first, count) * (double) count : constant;
        if (phase != 0) {
          simulator.apply(Gates.globalPhase(-phase * time));
        }
      }

      private double middleConstant(long first, long count) {
        double[] weights =
            weights(dynamics, ((double) first + (double) count / 2) / (double) steps);
        return IntStream.range(0, weights.length)
            .mapToDouble(k -> weights[k] * urns.get(k).hamiltonian.centre())
            .sum();
      }

      @Override
      public Map<String, Number> figures() {
        return new Figures().and("steps", steps).and(Figures.ERROR, error(dynamics, steps)).map();
      }
    };
  }

  private static double[] weights(Dynamics dynamics, double s) {
    double[] weights = new double[dynamics.parts().size()];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = dynamics.parts().get(k).coefficient(s, dynamics.time());
    }
    return weights;
  }

  /** Draws a part of the Hamiltonian and then one of its terms, and evolves that. */
  private static void sample(Simulator simulator, List<Urn> urns, double[] weights, double time) {
    double[] upTo = new double[weights.length];
    double size = 0;
    for (int k = 0; k < weights.length; k++) {
      size += Math.abs(weights[k]) * urns.get(k).hamiltonian.radius();
      upTo[k] = size;
    }
    if (size > 0) {
      RandomGenerator random = simulator.random();
      double drawn = random.nextDouble();
      int part = 0;
      while (drawn >= upTo[part] / size) {
        part++;
      }
      PauliTerm term = urns.get(part).draw(random);
      double angle = 2 * size * time * Math.signum(weights[part]) * Math.signum(term.coefficient());
      simulator.apply(Gates.rotation(term.string(), angle));
    }
  }
}
