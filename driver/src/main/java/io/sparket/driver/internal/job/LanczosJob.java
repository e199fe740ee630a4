package io.sparket.driver.internal.job;

import io.sparket.driver.internal.evolution.Figures;
import io.sparket.driver.internal.evolution.Start;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.engine.Engine;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.library.internal.krylov.Lanczos;
import io.sparket.library.internal.krylov.Sector;
import io.sparket.library.internal.krylov.ShiftedOperator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finds the lowest energy in a sector by Lanczos iteration.
 *
 * @param tolerance the residual at which to stop
 * @param limit the most iterations
 */
public record LanczosJob(
    ShiftedOperator hamiltonian, Sector sector, double tolerance, int limit, GroundQuestions asked)
    implements Job {
  /** Rounding leaves the residual of the built state a little above that of the recurrence. */
  private static final double SLACK = 100;

  private Lanczos.Goal goal() {
    return asked.needState() ? Lanczos.Goal.STATE : Lanczos.Goal.ENERGY;
  }

  private int extraQubits() {
    return Vectors.bitsFor(goal().vectors());
  }

  @Override
  public int qubits() {
    return asked.qubits();
  }

  @Override
  public int simulatedQubits() {
    return qubits() + extraQubits();
  }

  @Override
  public long gates() {
    return 0;
  }

  @Override
  public boolean random() {
    return asked.questions().shots() > 0;
  }

  @Override
  public Job forSizing() {
    return new Sketch(new Start(qubits(), 0), sector.flips(hamiltonian), extraQubits(), Ends.NONE);
  }

  @Override
  public Job withEnds(Ends ends) {
    return new LanczosJob(hamiltonian, sector, tolerance, limit, asked.withEnds(ends));
  }

  @Override
  public Job forPlanning() {
    return new LanczosJob(hamiltonian, sector, tolerance, limit, asked.withOneShot());
  }

  @Override
  public Optional<String> planCaveat() {
    return Optional.of("The counts are for one iteration; a search takes tens to hundreds.");
  }

  @Override
  public Answers run(Supplier<? extends Simulator> simulators) {
    try (Simulator simulator = simulators.get()) {
      simulator.allocate(qubits());
      Lanczos lanczos =
          Lanczos.search((Engine) simulator, hamiltonian, sector, goal(), tolerance, limit);
      requireConverged(lanczos);
      return asked.answer(simulator, lanczos.best().energy(), report(lanczos), Totals.NONE);
    }
  }

  private void requireConverged(Lanczos lanczos) {
    List<Lanczos.Estimate> history = lanczos.history();
    Lanczos.Estimate best = lanczos.best();
    double recurring = history.get(history.size() - 1).residual();
    if (!(recurring <= tolerance && best.residual() <= SLACK * tolerance)) {
      throw new RefusalException(
          String.format(
              Locale.ROOT,
              "Lanczos has not converged after %d iterations: the energy is at most %s, with a"
                  + " residual of %.1e where %.1e is wanted; raise --max-iterations or --tolerance",
              history.size(),
              best.energy(),
              best.residual(),
              tolerance));
    }
  }

  private MethodReport report(Lanczos lanczos) {
    List<MethodReport.Iteration> iterations = new ArrayList<>();
    for (Lanczos.Estimate each : lanczos.history()) {
      iterations.add(
          new MethodReport.Iteration(iterations.size() + 1, each.energy(), each.residual()));
    }
    Figures figures = new Figures().and("dimension", lanczos.dimension());
    figures.and("iterations", iterations.size()).and("tolerance", tolerance);
    figures.and("residual", lanczos.best().residual());
    return new MethodReport("lanczos", figures.map(), iterations);
  }
}
