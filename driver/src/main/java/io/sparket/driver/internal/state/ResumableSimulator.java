package io.sparket.driver.internal.state;

import io.sparket.driver.internal.state.CallLog.Kind;
import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.engine.DryRun;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.query.Lookup;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * A simulator that writes checkpoints, and knows nothing of the program that calls it. It counts
 * the calls and logs their answers. To resume, it loads the state at once and lets the same program
 * run from its start: until the count is reached, gates are skipped and answers come from the log.
 *
 * <p>The program may close it, which does nothing; its owner calls {@link #finish} and {@link
 * #dispose}.
 */
public final class ResumableSimulator implements Simulator {
  private final ExtendedSimulator engine;
  private final Checkpoints checkpoints;
  private final Pacer pacer;
  private final CallLog log;

  /** Follows the allocations during a replay, when the engine is already ahead. */
  private final DryRun allocations = new DryRun();

  private boolean replaying;

  /** Takes over a new simulator, seeded with {@link Checkpoints#seed}, and resumes if it can. */
  public ResumableSimulator(Simulator fresh, Checkpoints checkpoints, Duration every) {
    this(fresh, checkpoints, new Pacer(every, System::nanoTime));
  }

  ResumableSimulator(Simulator fresh, Checkpoints checkpoints, Pacer pacer) {
    this.engine = ExtendedSimulator.of(fresh);
    this.checkpoints = checkpoints;
    this.pacer = pacer;
    try {
      log = new CallLog(checkpoints, engine);
    } catch (RuntimeException e) {
      engine.close();
      throw e;
    }
    replaying = log.isReplaying();
    engine.access().skipGates(log.resumedAtGate().orElse(0));
    pacer.restart();
  }

  /** Returns the number of gates that were not redone, if the job resumed. */
  public OptionalLong resumedAtGate() {
    return log.resumedAtGate();
  }

  /** Follows each logged call, and tells whether the engine really took it. */
  private boolean endCall() {
    boolean taken = !replaying;
    if (replaying && !log.isReplaying()) {
      if (allocations.allocated() != engine.allocated()) {
        throw checkpoints.diverged();
      }
      replaying = false;
      pacer.restart();
    }
    return taken;
  }

  /** Follows a call that may have run the queued gates. */
  private void endQuery() {
    if (engine.access().isDrained()) {
      pacer.startSlice();
    }
    if (endCall() && pacer.isDue()) {
      checkpoint();
    }
  }

  private void checkpoint() {
    pacer.write(() -> log.save(engine));
  }

  private long[] answer(Kind kind, long words, Supplier<long[]> query) {
    return answer(kind, length -> length == words, query);
  }

  private long[] answer(Kind kind, LongPredicate fits, Supplier<long[]> query) {
    long[] words = log.answer(kind, fits, query);
    endQuery();
    return words;
  }

  private double[] reals(Kind kind, long count, Supplier<double[]> query) {
    return AnswerWords.toReals(answer(kind, count, () -> AnswerWords.ofReals(query.get())));
  }

  private static int bit(Result outcome) {
    return outcome == Result.ONE ? 1 : 0;
  }

  /** Replaces the state, unless the checkpoint is later than that. */
  public void load(SavedState state) {
    if (replaying) {
      allocations.load(
          new Embedding(state.embedding().qubits(), 0, Bits.NONE, Complex.ONE),
          (shard, first) -> {});
    } else {
      state.loadInto(engine);
    }
    log.add(Kind.LOAD);
    endQuery();
  }

  /** Changes the state by other means than gates and random numbers, as one call. */
  public void evolve(PauliSum hamiltonian, double time, Consumer<ExtendedSimulator> change) {
    if (!replaying) {
      change.accept(engine);
    }
    log.arguments().add(hamiltonian).addRounded(time);
    log.add(Kind.EVOLVE);
    endQuery();
  }

  @Override
  public int[] allocate(int count) {
    int[] qubits = (replaying ? allocations : engine).allocate(count);
    log.arguments().add(count);
    log.add(Kind.ALLOCATE);
    endCall();
    return qubits;
  }

  @Override
  public void release(int... qubits) {
    (replaying ? allocations : engine).release(qubits);
    log.arguments().add(qubits);
    log.add(Kind.RELEASE);
    endQuery();
  }

  @Override
  public long allocated() {
    return (replaying ? allocations : engine).allocated();
  }

  @Override
  public void apply(Gate gate) {
    if (!replaying) {
      engine.apply(gate);
    }
    log.arguments().add(gate);
    log.add(Kind.APPLY);
    if (endCall() && pacer.endsSlice(engine.access().activeBits())) {
      engine.access().settle();
      // A backend may put work off until it is asked something.
      engine.access().backend().ask(new Lookup(Bits.NONE));
      if (pacer.isDueAfterSlice()) {
        checkpoint();
      }
    }
  }

  @Override
  public Result measure(PauliString observable) {
    if (replaying) {
      engine.access().skipMeasurement();
    }
    log.arguments().add(observable);
    long[] words = answer(Kind.MEASURE, 1, () -> new long[] {bit(engine.measure(observable))});
    return words[0] == 1 ? Result.ONE : Result.ZERO;
  }

  @Override
  public double probability(PauliString observable, Result outcome) {
    log.arguments().add(observable).add(bit(outcome));
    Supplier<double[]> query = () -> new double[] {engine.probability(observable, outcome)};
    return reals(Kind.PROBABILITY, 1, query)[0];
  }

  @Override
  public void postselect(PauliString observable, Result outcome) {
    if (!replaying) {
      engine.postselect(observable, outcome);
    }
    log.arguments().add(observable).add(bit(outcome));
    log.add(Kind.POSTSELECT);
    endQuery();
  }

  @Override
  public double[] probabilities(int... qubits) {
    log.arguments().add(qubits);
    return reals(Kind.PROBABILITIES, 1L << qubits.length, () -> engine.probabilities(qubits));
  }

  @Override
  public long[] sample(int shots) {
    if (replaying) {
      engine.access().skipSample(shots);
    }
    log.arguments().add(shots);
    return answer(Kind.SAMPLE, shots, () -> engine.sample(shots));
  }

  @Override
  public List<Complex> amplitudes(long... indices) {
    log.arguments().add(indices);
    long words = (long) AnswerWords.COMPLEX * indices.length;
    return AnswerWords.toComplexes(
        answer(Kind.AMPLITUDES, words, () -> AnswerWords.ofComplexes(engine.amplitudes(indices))));
  }

  @Override
  public List<Amplitude> top(int count) {
    log.arguments().add(count);
    LongPredicate fits = words -> words <= (long) AnswerWords.AMPLITUDE * count;
    return AnswerWords.toAmplitudes(
        answer(Kind.TOP, fits, () -> AnswerWords.ofAmplitudes(engine.top(count))));
  }

  @Override
  public double[] expectations(List<PauliSum> observables) {
    observables.forEach(log.arguments()::add);
    return reals(Kind.EXPECTATIONS, observables.size(), () -> engine.expectations(observables));
  }

  /** A checkpoint holds one state, so a program must replay its branches. */
  @Override
  public Optional<Simulator> fork() {
    return Optional.empty();
  }

  @Override
  public RandomGenerator random() {
    return engine.random();
  }

  @Override
  public Statistics statistics() {
    return engine.statistics();
  }

  @Override
  public void close() {}

  /**
   * Writes the last checkpoint, from which a rerun repeats the answers without simulating.
   *
   * @return the engine, with the final state
   */
  public ExtendedSimulator finish() {
    if (replaying) {
      throw checkpoints.diverged();
    }
    if (!log.isSaved()) {
      checkpoint();
    }
    return engine;
  }

  /** Gives back the state's memory and disk. */
  public void dispose() {
    try (log) {
      engine.close();
    }
  }
}
