package io.sparket.driver.internal.job;

import io.sparket.driver.internal.evolution.Cadence;
import io.sparket.driver.internal.evolution.EnergyEstimation;
import io.sparket.driver.internal.evolution.Figures;
import io.sparket.driver.internal.evolution.Seeds;
import io.sparket.driver.internal.evolution.Start;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs phase estimation several times from one start, and reports the lowest level that it meets.
 *
 * @param steps the Trotter steps, unless they are to be measured
 */
public record PhaseEstimationJob(
    EnergyEstimation estimation, Start start, OptionalLong steps, int runs, GroundQuestions asked)
    implements Job {
  private static final int CONTROL_QUBITS = 1;

  @Override
  public int qubits() {
    return start.qubits();
  }

  @Override
  public int simulatedQubits() {
    return qubits() + CONTROL_QUBITS;
  }

  @Override
  public long gates() {
    return 0;
  }

  @Override
  public boolean random() {
    return true;
  }

  @Override
  public Job forSizing() {
    return new Sketch(start, estimation.unit().flips(), CONTROL_QUBITS, asked.questions().ends());
  }

  @Override
  public Job withEnds(Ends ends) {
    return new PhaseEstimationJob(estimation, start, steps, runs, asked.withEnds(ends));
  }

  @Override
  public Job forPlanning() {
    return new PhaseEstimationJob(
        estimation, start, OptionalLong.of(steps.orElse(1)), 1, asked.withOneShot());
  }

  @Override
  public Optional<String> planCaveat() {
    return Optional.of("The counts are for one run with --steps " + steps.orElse(1) + ".");
  }

  @Override
  public Answers run(Supplier<? extends Simulator> simulators) {
    long chosen = steps.isPresent() ? steps.getAsLong() : measureSteps(simulators);
    estimation.checkedGates(chosen, runs);
    long seed = Seeds.root(simulators);
    List<EnergyEstimation.Reading> readings = new ArrayList<>();
    Totals totals = Totals.NONE;
    int best = 0;
    for (int run = 0; run < runs; run++) {
      try (Machine machine = Machine.on(simulators.get())) {
        readings.add(estimate(machine, seed, run, chosen));
        totals = totals.plus(machine.simulator().statistics());
      }
      best = readings.get(run).score() < readings.get(best).score() ? run : best;
    }
    try (Machine machine = Machine.on(simulators.get())) {
      if (asked.needState()) {
        // The same seed leads to the same state, so no run's state had to be kept.
        estimate(machine, seed, best, chosen);
      }
      MethodReport report = report(readings, readings.get(best), chosen);
      return asked.answer(machine.simulator(), readings.get(best).energy(), report, totals);
    }
  }

  private long measureSteps(Supplier<? extends Simulator> simulators) {
    Optional<Consumer<Simulator>> preparation = asked.questions().ends().preparation();
    return estimation
        .stepSearch()
        .run(start, estimation.unit(), new Cadence(0, 0), preparation, simulators)
        .steps();
  }

  private EnergyEstimation.Reading estimate(Machine machine, long seed, int run, long chosen) {
    Seeds.give(machine.simulator(), seed, run);
    List<Qubit> register = start.prepare(machine, asked.questions().ends().preparation());
    return estimation.run(machine, register, chosen);
  }

  private MethodReport report(
      List<EnergyEstimation.Reading> readings, EnergyEstimation.Reading best, long chosen) {
    List<MethodReport.Iteration> all = new ArrayList<>();
    for (EnergyEstimation.Reading each : readings) {
      all.add(new MethodReport.Iteration(all.size() + 1, each.energy(), each.discrepancy()));
    }
    Figures figures = new Figures().and("bits", estimation.bits()).and("runs", runs);
    figures.and("order", estimation.formula().order()).and("steps", chosen);
    figures.and(Figures.ERROR, Math.max(estimation.resolution(), best.discrepancy()));
    return new MethodReport("phase-estimation", figures.map(), all);
  }
}
