package io.sparket.driver.internal.checkpoint;

import io.sparket.driver.internal.checkpoint.CallLog.Kind;
import io.sparket.driver.internal.state.Manifest;
import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.engine.DryRun;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.engine.StateAccess;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.kernels.internal.query.Lookup;
import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.library.internal.method.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * A simulator that logs its calls and writes checkpoints, and knows nothing of the method that
 * calls it. If its log is replaying, it loads the checkpoint's state at once, and skips calls until
 * the log has caught up. Closing it does nothing: the owner closes the simulator inside.
 */
public final class ResumableSimulator implements ExtendedSimulator {
  private final ExtendedSimulator engine;
  private final StateAccess access;
  private final CallLog log;

  /** Follows the allocations during a replay, when the engine is already ahead. */
  private final DryRun allocations = new DryRun();

  private Manifest.Content loaded = Manifest.Content.STATE;
  private boolean replaying;
  private long skippedGates;

  /** Takes over a new simulator, which has the seed of the checkpoints. */
  public ResumableSimulator(ExtendedSimulator fresh, CallLog log) {
    this.engine = fresh;
    this.access = fresh.access();
    this.log = log;
    replaying = log.isReplaying();
    if (replaying) {
      loaded = log.checkpoints.load(engine);
    }
    log.pacer.startSlice();
  }

  /** Follows each logged call, and tells whether the engine really took it. */
  private boolean endCall() {
    boolean taken = !replaying;
    if (replaying && !log.isReplaying()) {
      endReplay(Manifest.Content.STATE);
    }
    return taken;
  }

  /** Checks that the checkpoint's amplitudes are what the job now works on. */
  void endReplay(Manifest.Content expected) {
    if (loaded != expected
        || (expected == Manifest.Content.STATE && allocations.allocated() != engine.allocated())) {
      throw log.checkpoints.diverged();
    }
    replaying = false;
    access.skipGates(skippedGates);
  }

  /** Follows a call that may have run the queued gates. */
  private void endQuery() {
    if (access.isDrained()) {
      log.pacer.startSlice();
    }
    if (endCall() && log.isDue()) {
      checkpoint();
    }
  }

  private void checkpoint() {
    log.save(access.backend(), access.settle(), Manifest.Content.STATE);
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
    return Words.toReals(answer(kind, count, () -> Words.ofReals(query.get())));
  }

  private static int bit(Result outcome) {
    return outcome == Result.ONE ? 1 : 0;
  }

  /** Has an action replace the state by one of this shape, unless the checkpoint is later. */
  public void replaceState(Embedding shape, Consumer<ExtendedSimulator> loader) {
    if (replaying) {
      allocations.load(
          new Embedding(shape.qubits(), 0, Bits.NONE, Complex.ONE), (shard, first) -> {});
    } else {
      loader.accept(engine);
    }
    log.add(Kind.LOAD);
    endQuery();
  }

  @Override
  public void load(Embedding embedding, AmplitudeSource amplitudes) {
    replaceState(embedding, real -> real.load(embedding, amplitudes));
  }

  @Override
  public void evolve(PauliSum hamiltonian, double time, Runnable calls) {
    log.arguments().add(hamiltonian).addRounded(time);
    if (!log.skipsCompound()) {
      log.inside(calls);
    }
    log.add(Kind.EVOLVE);
    endQuery();
  }

  @Override
  public void withVectors(long[] directions, int count, Consumer<Vectors> work) {
    ResumableVectors vectors = new ResumableVectors(this, access, log, directions, count);
    work.accept(vectors);
    vectors.giveBack();
    // No checkpoint falls here: a search that has given up must be able to go on.
    log.add(Kind.TAKE_BACK);
    endCall();
  }

  @Override
  public void damp(long mask, double factor) {
    if (!replaying) {
      engine.damp(mask, factor);
    }
    log.arguments().add(mask).addRounded(factor);
    log.add(Kind.DAMP);
    endQuery();
  }

  @Override
  public void reseed(long seed) {
    engine.reseed(seed);
    log.arguments().add(seed);
  }

  @Override
  public Precision precision() {
    return engine.precision();
  }

  @Override
  public StateAccess access() {
    return finish().access();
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
    if (replaying) {
      skippedGates++;
    } else {
      engine.apply(gate);
    }
    log.arguments().add(gate);
    log.add(Kind.APPLY);
    if (endCall() && log.isSaving() && log.pacer.endsSlice(access.activeBits())) {
      access.settle();
      // A backend may put work off until it is asked something.
      access.backend().ask(new Lookup(Bits.NONE));
      if (log.pacer.isDueAfterSlice()) {
        checkpoint();
      }
    }
  }

  @Override
  public Result measure(PauliString observable) {
    if (replaying) {
      access.skipMeasurement();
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
      access.skipSample(shots);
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

  @Override
  public double derive(long question, ToDoubleFunction<Simulator> query) {
    log.arguments().add(question);
    return reals(Kind.DERIVE, 1, () -> new double[] {engine.derive(question, query)})[0];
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

  /** Writes the job's last checkpoint, and returns the simulator that has the final state. */
  public ExtendedSimulator finish() {
    log.finish(this::checkpoint);
    return engine;
  }

  /** Notes that the work on this simulator is over. Outside a piece, so is the job. */
  public void endWork() {
    if (replaying || !log.isNested()) {
      finish();
    }
  }
}
