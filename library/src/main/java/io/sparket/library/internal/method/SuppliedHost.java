package io.sparket.library.internal.method;

import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.library.job.Report;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A host that has nothing but a supply of simulators. */
public final class SuppliedHost implements Host {
  private final Supplier<? extends Simulator> simulators;
  private final Consumer<ExtendedSimulator> firstState;
  private Totals totals = Totals.NONE;

  /** Creates a host for jobs that load no state. */
  public SuppliedHost(Supplier<? extends Simulator> simulators) {
    this(
        simulators,
        simulator -> {
          throw new IllegalStateException("there is no state to load");
        });
  }

  /** Creates a host whose jobs may start from what an action loads. */
  public SuppliedHost(
      Supplier<? extends Simulator> simulators, Consumer<ExtendedSimulator> firstState) {
    this.simulators = simulators;
    this.firstState = firstState;
  }

  /** Runs a job in the precision of the simulators. */
  public static Report run(Preparable job, Supplier<? extends Simulator> simulators) {
    long start = System.nanoTime();
    try (ExtendedSimulator first = ExtendedSimulator.of(simulators.get())) {
      Computation computation =
          Computation.of(job, new Conditions(first.precision(), false, false, false));
      Iterator<ExtendedSimulator> unused = List.of(first).iterator();
      SuppliedHost host =
          new SuppliedHost(() -> unused.hasNext() ? unused.next() : simulators.get());
      Findings findings = computation.run(host);
      return JobReport.of(
          computation.outline(), findings, host.totals, null, null, System.nanoTime() - start);
    }
  }

  /** Returns the work of the simulators so far. */
  public Totals totals() {
    return totals;
  }

  @Override
  public <T> T simulate(Function<ExtendedSimulator, T> work) {
    try (ExtendedSimulator simulator = ExtendedSimulator.of(simulators.get())) {
      if (simulator.allocated() != 0) {
        throw new IllegalArgumentException(
            "a job needs a new simulator at each call, with no qubits allocated");
      }
      T result = work.apply(simulator);
      totals = totals.plus(simulator.statistics());
      return result;
    }
  }

  @Override
  public long rootSeed() {
    return simulate(simulator -> simulator.random().nextLong());
  }

  @Override
  public void loadState(Simulator simulator) {
    firstState.accept(ExtendedSimulator.of(simulator));
  }
}
