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
import io.sparket.kernels.internal.extension.Interval;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.extension.Vectors;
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
 * calls it. If its log is replaying, it skips calls until the log has caught up, and goes on from
 * the checkpoint's amplitudes. Closing it does nothing: the owner closes the simulator inside.
 */
public final class ResumableSimulator implements ExtendedSimulator {
  private final ExtendedSimulator engine;
  private final EngineLink link;
  private final CallLog log;

  /** Follows the allocations during a replay, when the engine is already ahead. */
  private final DryRun allocations = new DryRun();

  private boolean replaying;

  /** Takes over a new simulator, which has the seed of the checkpoints. */
  public ResumableSimulator(ExtendedSimulator fresh, CallLog log) {
    this.engine = fresh;
    this.link = EngineLink.of(fresh, log);
    this.log = log;
    replaying = log.isReplaying();
    log.pacer.startSlice();
  }

  boolean isReplaying() {
    return replaying;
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
    if (link.endReplay() != expected
        || (expected == Manifest.Content.STATE && allocations.allocated() != engine.allocated())) {
      throw log.checkpoints.diverged();
    }
    replaying = false;
  }

  /** Follows a call that may have run the queued gates. */
  private void endQuery() {
    if (link.isDrained()) {
      log.pacer.startSlice();
    }
    if (endCall() && log.isDue()) {
      checkpoint();
    }
  }

  private void checkpoint() {
    log.save(link.snapshot(), Manifest.Content.STATE);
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
    link.lend(directions, count, loan -> work.accept(new ResumableVectors(this, loan, log)));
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
  public Optional<SectorSpace> sector() {
    return engine.sector();
  }

  @Override
  public Optional<Interval> spectrum(PauliSum operator) {
    return engine.spectrum(operator);
  }

  @Override
  public StateAccess access() {
    return finish().access();
  }

  @Override
  public int[] allocate(int count) {
    int[] qubits = (replaying ? allocations : engine).allocate(count);
    if (replaying) {
      link.skipAllocation(count);
    }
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
      link.skip(gate);
    } else {
      if (log.isSaving() && link.endsSliceBefore(gate)) {
        runSlice();
      }
      engine.apply(gate);
    }
    log.arguments().add(gate);
    log.add(Kind.APPLY);
    if (endCall() && log.isSaving() && link.endsSliceWith(gate)) {
      runSlice();
    }
  }

  private void runSlice() {
    link.drain();
    if (log.pacer.isDueAfterSlice()) {
      checkpoint();
    }
  }

  @Override
  public Result measure(PauliString observable) {
    if (replaying) {
      link.skipMeasurement();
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
      link.skipSample(shots);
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
