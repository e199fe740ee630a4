package io.sparket.library.internal.method;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.LadderSum;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.library.hamiltonian.Electrons;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.internal.Masks;
import io.sparket.library.internal.krylov.Conservation;
import io.sparket.library.internal.krylov.Davidson;
import io.sparket.library.internal.krylov.Lanczos;
import io.sparket.library.internal.krylov.Sector;
import io.sparket.library.job.Report;
import io.sparket.library.job.SettingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds the lowest energy in a sector by Lanczos iteration.
 *
 * @param tolerance the residual at which to stop
 * @param limit the most iterations
 */
record LanczosSearch(GroundSearch search, Sector sector, double tolerance, int limit)
    implements Computation {
  private static final int USUAL_ITERATIONS = 2000;
  private static final String UNIT = "iterations";

  /**
   * A hop above this share of the largest is one that the search would find in either precision.
   */
  private static final double SURE_HOP = 1e-3;

  /** Below this, products cost too little to be worth saving. */
  private static final int FEWEST_DAVIDSON_STATES = 1 << 10;

  /** Beyond this, Davidson's many vectors would be the limit. */
  private static final int MOST_DAVIDSON_STATES = 1 << 25;

  static Computation of(GroundSearch search, MethodSettings method) {
    Refuse.when(
        search.conditions().loadsState(),
        "load-state",
        "Lanczos makes its own start; drop `load-state`, or give `method` phase-estimation");
    double radius = search.operator().radius();
    boolean single = search.conditions().isSingle();
    double tolerance =
        method.tolerance(
            radius * (single ? 1e-5 : 1e-9), radius * (single ? 1e-6 : 1e-14), search.conditions());
    return new LanczosSearch(
        search, sector(search), tolerance, (int) method.whole("max-iterations", USUAL_ITERATIONS));
  }

  private static Sector sector(GroundSearch search) {
    Hamiltonian hamiltonian = search.hamiltonian();
    if (search.ones().isPresent()) {
      return withOnes(search, search.ones().getAsInt());
    }
    if (search.initial().isPresent()) {
      return new Sector.Reachable(search.initial().getAsLong());
    }
    if (hamiltonian.electrons().isEmpty()) {
      return new Sector.Everything();
    }
    long modes = Masks.lowest(hamiltonian.qubits());
    return new Sector.Occupations(
        hamiltonian.initialState(),
        new long[] {Electrons.UP_QUBITS & modes, Electrons.DOWN_QUBITS & modes});
  }

  private static Sector withOnes(GroundSearch search, int ones) {
    Ones.check(ones, search.qubits(), List.of(search.operator().rest()), search.initial());
    return new Sector.Occupations(
        search.initial().orElse(Masks.lowest(ones)), new long[] {Masks.lowest(search.qubits())});
  }

  @Override
  public Optional<SectorUse> inSector() {
    PauliSum rest = search.operator().rest();
    SectorSpace space;
    if (sector instanceof Sector.Occupations occupations) {
      space = SectorSpace.counting(sector.reference(), occupations.masks());
    } else if (sector instanceof Sector.Everything) {
      space = SectorSpace.free(0, rest.support());
    } else {
      Conservation kept = Conservation.of(List.of(rest));
      space = kept.around(sector.reference());
      // With no number, the full engine's parities may be worth more than real arithmetic.
      if (kept.masks().isEmpty()) {
        return Optional.empty();
      }
    }
    // The search for the reachable states works with complex amplitudes.
    int parts = LadderSum.isReal(rest) && !(simplified() instanceof Sector.Reachable) ? 1 : 2;
    int planes = suitsDavidson(space) ? Davidson.VECTORS + 1 : parts * goal().vectors();
    return SectorUse.ifBetter(
        space, planes, sector.flips(search.operator()), rest, search.outputs().probes());
  }

  /**
   * Molecules have terms that move two electrons. The state itself is left to Lanczos, so that
   * every engine picks the same one from a degenerate level.
   */
  private boolean suitsDavidson(SectorSpace space) {
    PauliSum rest = search.operator().rest();
    return goal() == Lanczos.Goal.ENERGY
        && sector instanceof Sector.Occupations
        && search.hamiltonian().isFermionic()
        && space.size() >= FEWEST_DAVIDSON_STATES
        && space.size() <= MOST_DAVIDSON_STATES
        && LadderSum.isReal(rest)
        && rest.terms().stream().anyMatch(term -> Long.bitCount(term.string().xMask()) > 2);
  }

  /** Returns the same states, described so that they need no search if hops surely connect them. */
  private Sector simplified() {
    PauliSum rest = search.operator().rest();
    if (!(sector instanceof Sector.Reachable) || !LadderSum.takes(rest)) {
      return sector;
    }
    Conservation kept = Conservation.of(List.of(rest));
    LadderSum moves = LadderSum.of(rest);
    return !kept.masks().isEmpty()
            && kept.masks().stream().allMatch(mask -> moves.connects(mask, SURE_HOP))
        ? new Sector.Occupations(sector.reference(), kept.maskArray())
        : sector;
  }

  private Lanczos lanczos(ExtendedSimulator simulator) {
    // The full engine keeps to the search, whose calls its stored checkpoints hold.
    return new Lanczos(
        search.operator(),
        simulator.sector().isPresent() ? simplified() : sector,
        goal(),
        tolerance,
        limit);
  }

  private Lanczos.Goal goal() {
    return search.needsState() ? Lanczos.Goal.STATE : Lanczos.Goal.ENERGY;
  }

  @Override
  public Outline outline() {
    return new Outline(
        search.qubits(),
        search.qubits() + Vectors.bitsFor(goal().vectors()),
        search.widened(),
        search.outputs().shots() > 0,
        false,
        Optional.of("The counts are for one iteration; a search takes tens to hundreds."),
        List.of());
  }

  /** The limit changes no result, so a search that reached it can resume with a higher one. */
  @Override
  public Map<String, String> identity() {
    String start = Masks.text(sector.reference(), search.qubits());
    return search
        .identity(MethodKind.LANCZOS)
        .and("tolerance", tolerance)
        .and(
            "initial",
            sector instanceof Sector.Reachable
                ? start
                : search.ones().isPresent()
                    ? "any state with the ones of " + start
                    : sector instanceof Sector.Occupations ? "the electrons of " + start : "absent")
        .map();
  }

  @Override
  public String layout() {
    return search.outputs().probes().names().toString();
  }

  @Override
  public void occupy(Host host) {
    new Start(search.qubits(), 0, false)
        .occupy(host, sector.flips(search.operator()), Vectors.bitsFor(goal().vectors()));
  }

  @Override
  public Findings run(Host host) {
    Lanczos.Outcome outcome =
        outcome(host.piece(() -> host.simulate(simulator -> iterate(simulator, host))));
    if (goal() == Lanczos.Goal.ENERGY) {
      return report(GroundSearch.energyAlone(outcome.last().energy()), outcome, outcome.last());
    }
    int iterations = outcome.history().size();
    return host.simulate(
        simulator -> {
          simulator.allocate(search.qubits());
          Lanczos.Eigenvalue built =
              lanczos(simulator)
                  .buildState(
                      simulator,
                      outcome.weights(),
                      done -> host.reached(UNIT, iterations + done, 2L * iterations));
          requireConverged(built, Lanczos.SLACK * tolerance, iterations);
          return report(search.read(simulator, built.energy(), host), outcome, built);
        });
  }

  private long[] iterate(ExtendedSimulator simulator, Host host) {
    simulator.allocate(search.qubits());
    search.outputs().probes().requireReadable(simulator);
    int runs = goal() == Lanczos.Goal.STATE ? 2 : 1;
    Consumer<List<Lanczos.Eigenvalue>> progress =
        history -> {
          host.reached(UNIT, history.size(), runs * likelyIterations(history));
          if (history.size() == limit - 1) {
            host.checkpointSoon();
          }
        };
    Lanczos.Outcome outcome =
        simulator.sector().filter(this::suitsDavidson).isPresent()
            ? Davidson.iterate(simulator, search.operator(), tolerance, limit, progress)
            : lanczos(simulator).iterate(simulator, progress);
    requireConverged(outcome.last(), tolerance, outcome.history().size());
    return Words.joined(
        new long[] {outcome.dimension()},
        Words.ofReals(outcome.history().stream().mapToDouble(Lanczos.Eigenvalue::energy).toArray()),
        Words.ofReals(
            outcome.history().stream().mapToDouble(Lanczos.Eigenvalue::residual).toArray()),
        Words.ofReals(outcome.weights()));
  }

  private static Lanczos.Outcome outcome(long[] words) {
    List<long[]> parts = Words.parted(words);
    double[] energies = Words.toReals(parts.get(1));
    double[] residuals = Words.toReals(parts.get(2));
    return new Lanczos.Outcome(
        parts.get(0)[0],
        IntStream.range(0, energies.length)
            .mapToObj(i -> new Lanczos.Eigenvalue(energies[i], residuals[i]))
            .toList(),
        Words.toReals(parts.get(3)));
  }

  /**
   * Carries on the residual's fall over the later half of the iterations; 0 if it has not fallen.
   */
  private long likelyIterations(List<Lanczos.Eigenvalue> history) {
    int done = history.size();
    double now = history.get(done - 1).residual();
    if (now <= tolerance) {
      return done;
    }
    int earlier = (done - 1) / 2;
    double rate = Math.log(history.get(earlier).residual() / now) / (done - 1 - earlier);
    return rate > 0
        ? (long) Math.min(limit, done + Math.ceil(Math.log(now / tolerance) / rate))
        : 0;
  }

  private void requireConverged(Lanczos.Eigenvalue best, double allowed, int iterations) {
    if (!(best.residual() <= allowed)) {
      throw new SettingException(
          "max-iterations",
          String.format(
              Locale.ROOT,
              "Lanczos has not converged after %d iterations: the energy is at most %s, with a"
                  + " residual of %.1e where %.1e is wanted; raise `max-iterations` or `tolerance`",
              iterations,
              best.energy(),
              best.residual(),
              tolerance));
    }
  }

  private Findings report(Findings findings, Lanczos.Outcome outcome, Lanczos.Eigenvalue best) {
    List<Report.Iteration> iterations = new ArrayList<>();
    for (Lanczos.Eigenvalue each : outcome.history()) {
      iterations.add(
          new Findings.Approximation(iterations.size() + 1, each.energy(), each.residual()));
    }
    Figures figures = new Figures().and("dimension", outcome.dimension());
    figures.and("iterations", iterations.size()).and("tolerance", tolerance);
    return findings.by(MethodKind.LANCZOS, figures.and("residual", best.residual()), iterations);
  }
}
