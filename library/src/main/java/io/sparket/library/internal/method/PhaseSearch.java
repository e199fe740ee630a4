package io.sparket.library.internal.method;

import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.library.Machine;
import io.sparket.library.internal.Masks;
import io.sparket.library.job.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Runs phase estimation several times from one start, and reports the lowest level that it meets.
 *
 * @param steps the Trotter steps, unless they are to be measured
 */
record PhaseSearch(
    GroundSearch search,
    EnergyEstimation estimation,
    Start start,
    OptionalLong steps,
    int runs,
    List<String> warnings)
    implements Computation {
  private static final int CONTROL_QUBITS = 1;
  private static final int USUAL_BITS = 12;
  private static final int USUAL_RUNS = 5;

  static Computation of(GroundSearch search, MethodSettings method) {
    Refuse.when(
        method.has("bits") && method.has("tolerance"),
        "tolerance",
        "`tolerance` chooses `bits`; give only one");
    Conditions conditions = search.conditions();
    int bits =
        method.has("tolerance")
            ? EnergyEstimation.bitsFor(search.operator(), method.tolerance(0, 0, conditions))
            : (int) method.whole("bits", USUAL_BITS);
    int runs = (int) method.whole("runs", USUAL_RUNS);
    EnergyEstimation estimation = new EnergyEstimation(search.operator(), method.formula(), bits);
    long steps = method.whole("steps", 1);
    estimation.checkedGates(steps, runs);
    boolean guessed =
        search.initial().isEmpty()
            && search.hamiltonian().electrons().isEmpty()
            && !conditions.loadsState();
    long first =
        guessed
            ? EnergyEstimation.lowBasisState(search.operator())
            : search.initial().orElse(search.hamiltonian().initialState());
    String warning =
        "phase estimation finds only levels that its start overlaps; it starts from "
            + Masks.text(first, search.qubits())
            + ", unless you give `initial` or `load-state`";
    return new PhaseSearch(
        search,
        estimation,
        new Start(search.qubits(), first, conditions.loadsState()),
        method.has("steps") || conditions.planning()
            ? OptionalLong.of(steps)
            : OptionalLong.empty(),
        conditions.planning() ? 1 : runs,
        guessed ? List.of(warning) : List.of());
  }

  @Override
  public Outline outline() {
    return new Outline(
        start.qubits(),
        start.qubits() + CONTROL_QUBITS,
        search.widened(),
        true,
        false,
        Optional.of("The counts are for one run with `steps` " + steps.orElse(1) + "."),
        warnings);
  }

  @Override
  public Map<String, String> identity() {
    Identity identity =
        search.identity(MethodKind.PHASE_ESTIMATION).and("initial", start.basisState());
    estimation.formula().describe(identity.and("bits", estimation.bits()).and("runs", runs));
    steps.ifPresent(count -> identity.and("steps", count));
    return identity.map();
  }

  @Override
  public String layout() {
    return search.outputs().probes().names().toString();
  }

  @Override
  public void occupy(Host host) {
    start.occupy(host, estimation.unit().flips(), CONTROL_QUBITS);
  }

  @Override
  public Findings run(Host host) {
    long chosen =
        steps.orElseGet(
            () ->
                estimation
                    .stepSearch()
                    .run(start, estimation.unit(), new Cadence(0, 0), host)
                    .steps());
    long gates = estimation.checkedGates(chosen, runs);
    host.expectGates("gates", gates + (search.needsState() ? gates / runs : 0));
    long seed = host.rootSeed();
    List<EnergyEstimation.Reading> readings = new ArrayList<>();
    int best = 0;
    for (int run = 0; run < runs; run++) {
      long own = Seeds.of(seed, run);
      double[] read =
          Words.toReals(
              host.piece(() -> host.simulate(simulator -> estimate(simulator, own, chosen, host))));
      readings.add(new EnergyEstimation.Reading(read[0], read[1]));
      best = readings.get(run).score() < readings.get(best).score() ? run : best;
    }
    EnergyEstimation.Reading lowest = readings.get(best);
    Findings findings =
        search.needsState()
            ? readState(Seeds.of(seed, best), chosen, lowest.energy(), host)
            : GroundSearch.energyAlone(lowest.energy());
    return report(findings, readings, lowest, chosen);
  }

  /** The same seed leads to the same state, so no run's state had to be kept. */
  private Findings readState(long seed, long chosen, double energy, Host host) {
    return host.simulate(
        simulator -> {
          estimate(simulator, seed, chosen, host);
          return search.read(simulator, energy, host);
        });
  }

  private long[] estimate(ExtendedSimulator simulator, long seed, long chosen, Host host) {
    simulator.reseed(seed);
    Machine machine = Machine.on(simulator);
    EnergyEstimation.Reading reading =
        estimation.run(machine, start.prepare(machine, host), chosen);
    return Words.ofReals(reading.energy(), reading.mean());
  }

  private Findings report(
      Findings findings,
      List<EnergyEstimation.Reading> readings,
      EnergyEstimation.Reading best,
      long chosen) {
    List<Report.Iteration> all = new ArrayList<>();
    for (EnergyEstimation.Reading each : readings) {
      all.add(new Findings.Approximation(all.size() + 1, each.energy(), each.discrepancy()));
    }
    Figures figures = new Figures().and("bits", estimation.bits()).and("runs", runs);
    figures.and("order", estimation.formula().order()).and("steps", chosen);
    figures.and(Figures.ERROR, Math.max(estimation.resolution(), best.discrepancy()));
    return findings.by(MethodKind.PHASE_ESTIMATION, figures, all);
  }
}
