package io.sparket.driver.internal.evolution;

import io.sparket.kernels.RefusalException;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import io.sparket.library.generator.EvolutionGenerator;
import io.sparket.library.generator.EvolutionSchedule;
import io.sparket.library.generator.GeneratorSystem;
import io.sparket.library.generator.PauliEvolutionSet;
import io.sparket.library.generator.TimeDependentGeneratorSystem;
import io.sparket.library.generator.TrotterSuzuki;
import java.util.List;
import java.util.function.DoubleFunction;

/** The Trotter-Suzuki formula of an order. */
public record TrotterMethod(int order) implements Method {
  /** Refuses an order that has no formula. */
  public static TrotterMethod ofOrder(int order) {
    try {
      TrotterSuzuki.ofOrder(order);
    } catch (IllegalArgumentException e) {
      throw new RefusalException("--order: " + e.getMessage(), e);
    }
    return new TrotterMethod(order);
  }

  @Override
  public String name() {
    return "trotter";
  }

  @Override
  public Cost cost(Dynamics dynamics, long steps) {
    int recursions = order / 2 - 1;
    double rounds = (double) steps * (order == 1 ? 1 : 2 * Math.pow(5, recursions));
    double terms = (double) dynamics.terms();
    return new Cost(rounds * terms, rounds * Math.max(1, terms), 0);
  }

  @Override
  public Stepper begin(Dynamics dynamics, long steps, Machine machine, List<Qubit> register) {
    return (first, count) -> machine.apply(steps(dynamics, steps, first, count, register));
  }

  /** Returns the whole evolution. */
  Operation whole(Dynamics dynamics, long steps, List<Qubit> register) {
    return steps(dynamics, steps, 0, steps, register);
  }

  private Operation steps(
      Dynamics dynamics, long steps, long first, long count, List<Qubit> register) {
    TrotterSuzuki formula = TrotterSuzuki.ofOrder(order);
    EvolutionGenerator start = PauliEvolutionSet.generator(dynamics.start());
    double time = dynamics.time() * ((double) count / (double) steps);
    if (dynamics.isConstant()) {
      return formula.inSteps(start, count).evolve(time, register);
    }
    GeneratorSystem end = PauliEvolutionSet.generator(dynamics.last()).system();
    DoubleFunction<GeneratorSystem> part =
        s ->
            GeneratorSystem.interpolate(
                start.system(), end, ((double) first + s * (double) count) / (double) steps);
    EvolutionSchedule schedule =
        new EvolutionSchedule(start.set(), TimeDependentGeneratorSystem.of(part));
    return formula.inSteps(schedule, count).evolve(time, register);
  }
}
