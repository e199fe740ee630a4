package io.sparket.driver.internal.job;

import io.sparket.driver.internal.evolution.Averages;
import io.sparket.driver.internal.evolution.Evolution;
import io.sparket.driver.internal.evolution.Figures;
import io.sparket.driver.internal.evolution.Method;
import io.sparket.driver.internal.evolution.Seeds;
import io.sparket.driver.internal.evolution.Start;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.library.Machine;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Averages many random evolutions. Each has its own random stream, and they are added up in batches
 * that depend on the job alone, so the result is the same however many run at once.
 *
 * @param cost that of one trajectory
 */
public record TrajectoryJob(
    Evolution evolution, Method.Cost cost, int trajectories, Questions questions) implements Job {
  private static final int MOST_BATCHES = 1024;

  /** Bounds the numbers that all batches send to the driver. */
  private static final int MOST_VALUES = 1 << 24;

  /** What some trajectories gave. */
  private record Partial(
      Averages averages, Map<String, Long> counts, Map<String, Number> figures, Totals totals)
      implements Serializable {}

  /** Trajectory i belongs to batch i mod {@code batches}. */
  private record Batches(Evolution evolution, int trajectories, int batches, long shots, long seed)
      implements Tasks.Task<Partial> {
    @Override
    public Partial run(int batch, Supplier<? extends Simulator> simulators) {
      return run(batch, simulators, Optional.empty());
    }

    Partial run(
        int batch,
        Supplier<? extends Simulator> simulators,
        Optional<Consumer<Simulator>> preparation) {
      Averages averages = new Averages(values(evolution));
      Map<String, Long> counts = new TreeMap<>();
      Map<String, Number> figures = Map.of();
      Totals totals = Totals.NONE;
      for (long i = batch; i < trajectories; i += batches) {
        try (Machine machine = Machine.on(simulators.get())) {
          Simulator simulator = machine.simulator();
          Seeds.give(simulator, seed, i);
          Start start = evolution.start();
          Evolution.Course course = evolution.run(machine, start.prepare(machine, preparation));
          averages.add(course.readings());
          figures = course.figures();
          long share = shots / trajectories + (i < shots % trajectories ? 1 : 0);
          addCounts(SampledCounts.draw(simulator, start.qubits(), share), counts);
          totals = totals.plus(simulator.statistics());
        }
      }
      return new Partial(averages, counts, figures, totals);
    }
  }

  private static int values(Evolution evolution) {
    return evolution.moments() * evolution.probes().names().size();
  }

  private static void addCounts(Map<String, Long> more, Map<String, Long> counts) {
    more.forEach((outcome, count) -> counts.merge(outcome, count, Long::sum));
  }

  @Override
  public int qubits() {
    return evolution.start().qubits();
  }

  @Override
  public int simulatedQubits() {
    return qubits() + cost.extraQubits();
  }

  @Override
  public long gates() {
    return 0;
  }

  @Override
  public boolean random() {
    return true;
  }

  /** A loaded state is read through the driver's simulators. */
  @Override
  public boolean hasIndependentRuns() {
    return questions.ends().preparation().isEmpty();
  }

  @Override
  public Job forSizing() {
    return new Sketch(
        evolution.start(), evolution.dynamics().flips(), cost.extraQubits(), questions.ends());
  }

  @Override
  public Job withEnds(Ends ends) {
    return new TrajectoryJob(evolution, cost, trajectories, questions.withEnds(ends));
  }

  @Override
  public Job forPlanning() {
    return new TrajectoryJob(evolution, cost, 1, questions.withOneShot());
  }

  @Override
  public Optional<String> planCaveat() {
    return Optional.of("The counts are for one of the " + trajectories + " trajectories.");
  }

  @Override
  public Answers run(Supplier<? extends Simulator> simulators) {
    Batches batches = batches(simulators);
    return merge(
        IntStream.range(0, batches.batches())
            .mapToObj(batch -> batches.run(batch, simulators, questions.ends().preparation()))
            .toList(),
        Optional.empty());
  }

  @Override
  public Answers run(Supplier<? extends Simulator> simulators, Tasks tasks) {
    Batches batches = batches(simulators);
    return merge(tasks.run(batches.batches(), batches), Optional.of(tasks.engine()));
  }

  private Batches batches(Supplier<? extends Simulator> simulators) {
    int affordable = Math.min(MOST_BATCHES, MOST_VALUES / Math.max(1, values(evolution)));
    int count = Math.min(trajectories, affordable);
    return new Batches(evolution, trajectories, count, questions.shots(), Seeds.root(simulators));
  }

  private Answers merge(List<Partial> partials, Optional<String> engine) {
    Averages averages = new Averages(values(evolution));
    Map<String, Long> counts = new TreeMap<>();
    Totals totals = Totals.NONE;
    for (Partial partial : partials) {
      averages.addAll(partial.averages());
      addCounts(partial.counts(), counts);
      totals = totals.plus(partial.totals());
    }
    Figures figures = new Figures().and("trajectories", trajectories);
    figures.and("steps", evolution.steps()).and(partials.get(0).figures());
    Statistics statistics = totals.on(engine.orElse(totals.engine()));
    return new Answers(counts, List.of(), List.of(), Map.of(), OptionalDouble.empty(), statistics)
        .with(evolution, averages.means(), averages.standardErrors(), figures.map());
  }
}
