package io.sparket.library.internal.method;

import io.sparket.kernels.internal.extension.LadderSum;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import io.sparket.library.internal.krylov.Conservation;
import io.sparket.library.internal.krylov.Expansion;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Evolves one state, and reads it on the way and at the end.
 *
 * @param search chooses the steps, in place of those that the evolution has
 * @param measuresError whether to compare the final state with the exact one
 */
record SingleEvolution(
    Evolution evolution,
    Optional<StepSearch> search,
    boolean measuresError,
    Outputs outputs,
    Outline outline)
    implements Computation {
  static Computation of(
      Evolution evolution,
      Optional<StepSearch> search,
      boolean measuresError,
      Outputs outputs,
      boolean widened,
      List<String> warnings,
      Conditions conditions) {
    int searching = search.isPresent() ? StepSearch.EXTRA_QUBITS : 0;
    int comparing = measuresError ? Vectors.bitsFor(Expansion.VECTORS) : 0;
    int extra = Math.max(evolution.checkedCost(1).extraQubits(), Math.max(searching, comparing));
    int qubits = evolution.start().qubits();
    Outline outline =
        new Outline(
            qubits,
            qubits + extra,
            widened,
            outputs.shots() > 0 || evolution.method().random(),
            false,
            search.map(
                unused -> "The counts are for the fewest steps that `tolerance` could choose."),
            warnings);
    // A plan has no errors to measure, so its search ends at the first count that it tries.
    Optional<StepSearch> used =
        search.map(
            real ->
                conditions.planning() ? new StepSearch(real.formula(), Double.MAX_VALUE) : real);
    return new SingleEvolution(evolution, used, measuresError, outputs, outline);
  }

  @Override
  public Map<String, String> identity() {
    Identity identity = evolution.identity(outputs);
    search.ifPresent(
        steps ->
            identity.and("tolerance", steps.tolerance()).and("every", evolution.cadence().every()));
    return identity.map();
  }

  @Override
  public String layout() {
    return outputs.probes().names() + " " + evolution.cadence() + " " + measuresError;
  }

  @Override
  public void occupy(Host host) {
    evolution
        .start()
        .occupy(host, evolution.dynamics().flips(), outline.simulatedQubits() - outline.qubits());
  }

  @Override
  public Optional<SectorUse> inSector() {
    boolean trotter = evolution.method() instanceof TrotterMethod && search.isEmpty();
    if (!(trotter || evolution.method() instanceof ExactMethod)
        || measuresError
        || evolution.start().loaded()) {
      return Optional.empty();
    }
    Dynamics dynamics = evolution.dynamics();
    SectorSpace space =
        Conservation.of(dynamics.parts().stream().map(Dynamics.Part::operator).toList())
            .around(evolution.start().basisState());
    if (trotter) {
      return SectorUse.ofRotations(space, dynamics, evolution.probes());
    }
    // From a real start, the polynomials of a real operator are real; only their sum is complex.
    boolean real =
        dynamics.isConstant()
            && LadderSum.isReal(dynamics.at(0))
            && evolution.timePoints() == 1
            && dynamics.reach() <= ExactMethod.MOST_REACH;
    // Multiplying a complex vector by a complex number takes a spare plane.
    int planes = real ? 4 : dynamics.isConstant() ? 6 : 2 * Expansion.VECTORS + 1;
    return real || space.conserved() != SectorSpace.Conserved.NOTHING
        ? SectorUse.ifBetter(space, planes, dynamics.flips(), dynamics.at(0.5), evolution.probes())
        : Optional.empty();
  }

  @Override
  public Findings run(Host host) {
    Figures figures = new Figures();
    Evolution chosen = search.isEmpty() ? evolution : choose(search.get(), host, figures);
    host.expectGates("gates", Math.round(chosen.checkedCost(1).gates()));
    return host.simulate(
        simulator -> {
          Machine machine = Machine.on(simulator);
          List<Qubit> register = chosen.start().prepare(machine, host);
          Evolution.Course course = chosen.run(machine, register, host);
          Findings findings = outputs.read(simulator, outline.qubits());
          host.showFinalState(simulator);
          figures.and(course.figures());
          if (measuresError) {
            host.expectGates("gates", 0);
            figures.and(
                "error", chosen.measureError(machine, register, simulator.precision(), host));
          }
          return chosen.report(findings, course.readings(), new double[0], figures);
        });
  }

  private Evolution choose(StepSearch steps, Host host, Figures figures) {
    StepSearch.Choice choice =
        steps.run(evolution.start(), evolution.dynamics(), evolution.cadence(), host);
    figures.and("order", steps.formula().order()).and("steps", choice.steps());
    figures.and("tolerance", steps.tolerance()).and(Figures.ERROR, choice.error());
    return evolution.withSteps(choice.steps());
  }
}
