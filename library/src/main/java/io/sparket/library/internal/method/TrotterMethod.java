package io.sparket.library.internal.method;

import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import io.sparket.library.generator.EvolutionGenerator;
import io.sparket.library.generator.EvolutionSchedule;
import io.sparket.library.generator.GeneratorSystem;
import io.sparket.library.generator.PauliEvolutionSet;
import io.sparket.library.generator.TimeDependentGeneratorSystem;
import io.sparket.library.generator.TrotterSuzuki;
import io.sparket.library.job.SettingException;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The Trotter-Suzuki formula of an order. */
record TrotterMethod(int order) implements EvolutionMethod {
  /** Refuses an order that has no formula. */
  public static TrotterMethod ofOrder(int order) {
    try {
      TrotterSuzuki.ofOrder(order);
    } catch (IllegalArgumentException e) {
      throw new SettingException("order", "`order`: " + e.getMessage(), e);
    }
    return new TrotterMethod(order);
  }

  @Override
  public MethodKind kind() {
    return MethodKind.TROTTER;
  }

  @Override
  public void describe(Identity identity) {
    identity.and("order", order);
  }

  @Override
  public Cost cost(Dynamics dynamics, long steps) {
    int recursions = order / 2 - 1;
    double rounds = (double) steps * (order == 1 ? 1 : 2 * Math.pow(5, recursions));
    double terms = (double) dynamics.terms();
    return new Cost(rounds * terms, rounds * Math.max(1, terms), 0);
  }

  @Override
  public Stepper begin(
      Dynamics dynamics, long steps, Machine machine, List<Qubit> register, ProgressSink progress) {
    return (first, count) -> machine.apply(steps(dynamics, steps, first, count, register));
  }

  /** Returns the whole evolution. */
  Operation whole(Dynamics dynamics, long steps, List<Qubit> register) {
    return steps(dynamics, steps, 0, steps, register);
  }

  private Operation steps(
      Dynamics dynamics, long steps, long first, long count, List<Qubit> register) {
    TrotterSuzuki formula = TrotterSuzuki.ofOrder(order);
    List<EvolutionGenerator> generators =
        dynamics.parts().stream()
            .map(part -> PauliEvolutionSet.generator(part.operator()))
            .toList();
    double time = dynamics.time() * ((double) count / (double) steps);
    if (dynamics.isConstant()) {
      return formula.inSteps(generators.get(0), count).evolve(time, register);
    }
    DoubleFunction<GeneratorSystem> part =
        s -> system(dynamics, generators, ((double) first + s * (double) count) / (double) steps);
    EvolutionSchedule schedule =
        new EvolutionSchedule(generators.get(0).set(), TimeDependentGeneratorSystem.of(part));
    return formula.inSteps(schedule, count).evolve(time, register);
  }

  private static GeneratorSystem system(
      Dynamics dynamics, List<EvolutionGenerator> generators, double s) {
    return IntStream.range(0, generators.size())
        .mapToObj(
            k ->
                generators
                    .get(k)
                    .system()
                    .scale(dynamics.parts().get(k).coefficient(s, dynamics.time())))
        .reduce(GeneratorSystem::add)
        .orElseThrow();
  }
}
