package io.sparket.driver.internal.job;

import io.sparket.driver.internal.evolution.Evolution;
import io.sparket.driver.internal.evolution.Figures;
import io.sparket.driver.internal.evolution.Method;
import io.sparket.driver.internal.evolution.StepSearch;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import io.sparket.library.internal.krylov.Expansion;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Evolves one state, and answers questions about it on the way and at the end.
 *
 * @param cost that of the evolution in the steps that it has, even if a search will replace them
 * @param search chooses the steps
 * @param measuresError whether to compare the final state with the exact one
 */
public record EvolutionJob(
    Evolution evolution,
    Method.Cost cost,
    Optional<StepSearch> search,
    boolean measuresError,
    Questions questions)
    implements Job {
  @Override
  public int qubits() {
    return evolution.start().qubits();
  }

  @Override
  public int simulatedQubits() {
    return qubits() + extraQubits();
  }

  private int extraQubits() {
    int searching = search.isPresent() ? StepSearch.EXTRA_QUBITS : 0;
    int comparing = measuresError ? Vectors.bitsFor(Expansion.VECTORS) : 0;
    return Math.max(cost.extraQubits(), Math.max(searching, comparing));
  }

  @Override
  public long gates() {
    return search.isPresent() ? 0 : Math.round(cost.gates());
  }

  @Override
  public boolean random() {
    return questions.shots() > 0 || evolution.method().random();
  }

  @Override
  public Job forSizing() {
    return new Sketch(
        evolution.start(), evolution.dynamics().flips(), extraQubits(), questions.ends());
  }

  @Override
  public Job withEnds(Ends ends) {
    return new EvolutionJob(evolution, cost, search, measuresError, questions.withEnds(ends));
  }

  /** A plan has no errors to measure, so its search ends at the first count that it tries. */
  @Override
  public Job forPlanning() {
    Optional<StepSearch> once = search.map(s -> new StepSearch(s.formula(), Double.MAX_VALUE));
    return new EvolutionJob(evolution, cost, once, measuresError, questions.withOneShot());
  }

  @Override
  public Optional<String> planCaveat() {
    return search.map(s -> "The counts are for the fewest steps that --tolerance could choose.");
  }

  @Override
  public Answers run(Supplier<? extends Simulator> simulators) {
    Figures figures = new Figures();
    Evolution chosen = search.isEmpty() ? evolution : choose(search.get(), simulators, figures);
    try (Machine machine = Machine.on(simulators.get())) {
      List<Qubit> register = chosen.start().prepare(machine, questions.ends().preparation());
      Evolution.Course course = chosen.run(machine, register);
      Answers answers = questions.answer(machine.simulator(), qubits(), Totals.NONE);
      figures.and(course.figures());
      if (measuresError) {
        Precision precision = answers.statistics().precision();
        figures.and("error", chosen.measureError(machine, register, precision));
      }
      return answers.with(chosen, course.readings(), new double[0], figures.map());
    }
  }

  private Evolution choose(
      StepSearch steps, Supplier<? extends Simulator> simulators, Figures figures) {
    StepSearch.Choice choice =
        steps.run(
            evolution.start(),
            evolution.dynamics(),
            evolution.cadence(),
            questions.ends().preparation(),
            simulators);
    Evolution chosen = evolution.withSteps(choice.steps());
    chosen.checkedCost(1);
    figures.and("order", steps.formula().order()).and("steps", choice.steps());
    figures.and("tolerance", steps.tolerance()).and(Figures.ERROR, choice.error());
    return chosen;
  }
}
