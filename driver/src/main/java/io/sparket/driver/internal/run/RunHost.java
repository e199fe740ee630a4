package io.sparket.driver.internal.run;

import io.sparket.driver.RunOptions;
import io.sparket.driver.internal.batch.Batches;
import io.sparket.driver.internal.checkpoint.CallLog;
import io.sparket.driver.internal.checkpoint.ResumableSimulator;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.placement.Simulators;
import io.sparket.driver.internal.state.SavedState;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.library.internal.method.Host;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives one attempt at a job its simulators, stored states, checkpoints and progress. */
final class RunHost implements Host {
  private final Simulators simulators;
  private final Optional<Batches> batches;
  private final SimulatorOptions simulatorOptions;
  private final Monitor monitor;
  private final long seed;
  private final Optional<SavedState> first;
  private final Optional<Location> target;
  private final Optional<CallLog> log;

  private Totals totals = Totals.NONE;
  private @Nullable ResumableSimulator resumable;
  private String gateUnit = "";
  private long expectedGates;
  private long gatesBeforeExpected;

  RunHost(
      Simulators simulators,
      Optional<Batches> batches,
      RunOptions options,
      long seed,
      Optional<SavedState> first,
      Optional<Location> target,
      Optional<CallLog> log) {
    this.simulators = simulators;
    this.batches = batches;
    this.simulatorOptions =
        SimulatorOptions.defaults().withPrecision(options.precision()).withSeed(seed);
    this.monitor = new Monitor(options);
    this.seed = seed;
    this.first = first;
    this.target = target;
    this.log = log;
  }

  /** Returns the work so far. The gates that a checkpoint spared count, and their passes do not. */
  Totals totals() {
    if (totals.engine().isEmpty()) {
      try (Simulator unused = simulators.create(simulatorOptions)) {
        totals = totals.plus(unused.statistics());
      }
    }
    return totals.plusGates(skippedGates());
  }

  private long skippedGates() {
    return log.map(CallLog::uncountedGates).orElse(0L);
  }

  @Override
  public <T> T simulate(Function<ExtendedSimulator, T> work) {
    monitor.requireRunning();
    long before = totals.gates() - gatesBeforeExpected;
    try (ExtendedSimulator fresh =
        simulators.create(
            simulatorOptions.withProgress(done -> reachedGate(before + skippedGates() + done)))) {
      ResumableSimulator logged =
          log.map(calls -> new ResumableSimulator(fresh, calls)).orElse(null);
      resumable = logged;
      T result = work.apply(logged == null ? fresh : logged);
      if (logged != null) {
        logged.endWork();
      }
      totals = totals.plus(fresh.statistics());
      return result;
    }
  }

  private void reachedGate(long done) {
    if (expectedGates > 0) {
      monitor.reached(gateUnit, done, expectedGates);
    } else {
      monitor.requireRunning();
    }
  }

  @Override
  public void expectGates(String unit, long total) {
    gateUnit = unit;
    expectedGates = total;
    gatesBeforeExpected = totals.gates() + skippedGates();
    reachedGate(0);
  }

  @Override
  public void reached(String unit, long done, long total) {
    monitor.reached(unit, done, total);
  }

  @Override
  public void checkpointSoon() {
    log.ifPresent(CallLog::makeDue);
  }

  @Override
  public long rootSeed() {
    return new SplittableRandom(seed).nextLong();
  }

  @Override
  public void loadState(Simulator simulator) {
    SavedState state = first.orElseThrow();
    if (resumable == null) {
      state.loadInto(ExtendedSimulator.of(simulator));
    } else {
      resumable.replaceState(state.embedding(), state::loadInto);
    }
  }

  /**
   * The last checkpoint comes first, so that a rerun after a failed save has nothing else to redo.
   */
  @Override
  public void showFinalState(Simulator simulator) {
    ExtendedSimulator state =
        resumable == null ? ExtendedSimulator.of(simulator) : resumable.finish();
    target.ifPresent(location -> SavedState.save(state, location));
  }

  @Override
  public long[] piece(Supplier<long[]> work) {
    return log.isPresent() ? log.get().piece(work) : work.get();
  }

  @Override
  public void pieces(int count, Pieces pieces, Consumer<long[]> results, IntConsumer progress) {
    int done = 0;
    // Without checkpoints, all go at once. With them, rounds grow while they are short.
    int round = log.isEmpty() ? count : batches.map(Batches::slots).orElse(1);
    while (done < count) {
      int from = done;
      if (batches.isEmpty() || log.filter(CallLog::isReplaying).isPresent()) {
        results.accept(piece(() -> pieces.run(from, this)));
        progress.accept(++done);
        continue;
      }
      done = Math.min(count, from + round);
      long start = System.nanoTime();
      sideBySide(
          batches.get(), new PieceBatch(pieces, simulatorOptions), from, done, results, progress);
      round *= log.filter(calls -> calls.isShort(System.nanoTime() - start)).isPresent() ? 2 : 1;
    }
  }

  private void sideBySide(
      Batches where,
      PieceBatch batch,
      int from,
      int to,
      Consumer<long[]> results,
      IntConsumer progress) {
    try {
      for (PieceBatch.Done[] some :
          where.run(
              IntStream.range(from, to).toArray(), batch, more -> progress.accept(from + more))) {
        for (PieceBatch.Done piece : some) {
          totals = totals.plus(piece.work()).on(where.engine());
          log.ifPresent(calls -> calls.addPiece(piece.words(), piece.work().gates()));
          results.accept(piece.words());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    log.ifPresent(CallLog::saveIfDue);
  }
}
