package io.sparket.driver.internal.state;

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
import io.sparket.kernels.internal.engine.Engine;
import io.sparket.kernels.internal.query.Lookup;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A simulator that writes checkpoints, and knows nothing of the program that calls it. It counts
 * the calls and logs their answers. To resume, it loads the state at once and lets the same program
 * run from its start: until the count is reached, gates are skipped and answers come from the log.
 *
 * <p>The program may close it, which does nothing; its owner calls {@link #finish} and {@link
 * #dispose}.
 */
public final class ResumableSimulator implements Simulator {
  /** The kinds of call. Their codes go into the trace, and so are part of the format. */
  private enum Call {
    ALLOCATE(1),
    RELEASE(2),
    APPLY(3),
    MEASURE(4),
    PROBABILITY(5),
    POSTSELECT(6),
    PROBABILITIES(7),
    SAMPLE(8),
    AMPLITUDES(9),
    TOP(10),
    EXPECTATIONS(11),
    LOAD(12),
    EVOLVE(13);

    private final int code;

    Call(int code) {
      this.code = code;
    }
  }

  private final Engine engine;
  private final Checkpoints checkpoints;
  private final Pacer pacer;
  private final AnswerLog answers;
  private final Trace trace = new Trace();

  /** Follows the allocations during a replay, when the engine is already ahead. */
  private final DryRun allocations = new DryRun();

  private final Optional<Manifest.Position> resumed;
  private final long replayedCalls;
  private long savedCalls;
  private long calls;
  private long gates;

  /** Takes over a new simulator, seeded with {@link Checkpoints#seed}, and resumes if it can. */
  public ResumableSimulator(Simulator fresh, Checkpoints checkpoints, Duration every) {
    this(fresh, checkpoints, new Pacer(every, System::nanoTime));
  }

  ResumableSimulator(Simulator fresh, Checkpoints checkpoints, Pacer pacer) {
    this.engine = Engines.of(fresh);
    this.checkpoints = checkpoints;
    this.pacer = pacer;
    answers = new AnswerLog();
    try {
      resumed = checkpoints.restore(engine, answers);
    } catch (RuntimeException e) {
      answers.close();
      engine.close();
      throw e;
    }
    replayedCalls = resumed.map(Manifest.Position::calls).orElse(0L);
    savedCalls = replayedCalls;
    engine.skipGates(resumedAtGate().orElse(0));
    pacer.restart();
  }

  /** Returns the number of gates that were not redone, if the job resumed. */
  public OptionalLong resumedAtGate() {
    return resumed.isPresent() ? OptionalLong.of(resumed.get().gates()) : OptionalLong.empty();
  }

  private boolean isReplaying() {
    return calls < replayedCalls;
  }

  /** Counts a call that is over, and tells whether it was really made. */
  private boolean count() {
    calls++;
    if (calls == replayedCalls) {
      if (trace.value() != resumed.orElseThrow().trace()) {
        throw checkpoints.diverged();
      }
      pacer.restart();
    }
    return calls > replayedCalls;
  }

  private void countQuery() {
    if (engine.isDrained()) {
      pacer.startSlice();
    }
    if (count() && pacer.isDue()) {
      checkpoint();
    }
  }

  private void checkpoint() {
    pacer.write(() -> checkpoints.write(engine, calls, gates, trace.value(), answers));
    savedCalls = calls;
  }

  /** Returns the answer to a call whose arguments are in the trace. */
  private long[] answer(Call call, Supplier<long[]> query) {
    trace.add(call.code);
    long[] words;
    if (isReplaying()) {
      words = answers.replay(trace.value()).orElseThrow(checkpoints::diverged);
    } else {
      words = query.get();
      answers.add(trace.value(), words);
    }
    countQuery();
    return words;
  }

  private double[] numbers(Call call, Supplier<double[]> query) {
    long[] words =
        answer(
            call, () -> Arrays.stream(query.get()).mapToLong(Double::doubleToLongBits).toArray());
    return Arrays.stream(words).mapToDouble(Double::longBitsToDouble).toArray();
  }

  /** Replaces the state, unless the checkpoint is later than that. */
  public void load(SavedState state) {
    trace.add(Call.LOAD.code);
    if (isReplaying()) {
      allocations.load(new Embedding(state.embedding().qubits(), 0, Bits.NONE, Complex.ONE));
    } else {
      state.loadInto(engine);
    }
    countQuery();
  }

  /** Changes the state by other means than gates and random numbers, as one call. */
  public void evolve(PauliSum hamiltonian, double time, Consumer<Engine> change) {
    if (!isReplaying()) {
      change.accept(engine);
    }
    trace.add(hamiltonian).addRounded(time).add(Call.EVOLVE.code);
    countQuery();
  }

  @Override
  public int[] allocate(int count) {
    int[] qubits = (isReplaying() ? allocations : engine).allocate(count);
    trace.add(count).add(Call.ALLOCATE.code);
    count();
    return qubits;
  }

  @Override
  public void release(int... qubits) {
    (isReplaying() ? allocations : engine).release(qubits);
    trace.add(qubits).add(Call.RELEASE.code);
    countQuery();
  }

  @Override
  public long allocated() {
    return (isReplaying() ? allocations : engine).allocated();
  }

  @Override
  public void apply(Gate gate) {
    if (!isReplaying()) {
      engine.apply(gate);
    }
    trace.add(gate).add(Call.APPLY.code);
    gates++;
    if (count() && pacer.endsSlice(engine.activeBits())) {
      engine.settle();
      // A backend may put work off until it is asked something.
      engine.backend().ask(new Lookup(Bits.NONE));
      if (pacer.isDueAfterSlice()) {
        checkpoint();
      }
    }
  }

  @Override
  public Result measure(PauliString observable) {
    if (isReplaying()) {
      engine.skipMeasurement();
    }
    trace.add(observable);
    long[] bit =
        answer(Call.MEASURE, () -> new long[] {engine.measure(observable) == Result.ONE ? 1 : 0});
    return bit[0] == 1 ? Result.ONE : Result.ZERO;
  }

  @Override
  public double probability(PauliString observable, Result outcome) {
    trace.add(observable).add(outcome == Result.ONE ? 1 : 0);
    Supplier<double[]> query = () -> new double[] {engine.probability(observable, outcome)};
    return numbers(Call.PROBABILITY, query)[0];
  }

  @Override
  public void postselect(PauliString observable, Result outcome) {
    if (!isReplaying()) {
      engine.postselect(observable, outcome);
    }
    trace.add(observable).add(outcome == Result.ONE ? 1 : 0).add(Call.POSTSELECT.code);
    countQuery();
  }

  @Override
  public double[] probabilities(int... qubits) {
    trace.add(qubits);
    return numbers(Call.PROBABILITIES, () -> engine.probabilities(qubits));
  }

  @Override
  public long[] sample(int shots) {
    if (isReplaying()) {
      engine.skipSample(shots);
    }
    trace.add(shots);
    return answer(Call.SAMPLE, () -> engine.sample(shots));
  }

  @Override
  public List<Complex> amplitudes(long... indices) {
    trace.add(indices);
    long[] words =
        answer(
            Call.AMPLITUDES,
            () ->
                engine.amplitudes(indices).stream()
                    .flatMapToLong(ResumableSimulator::wordsOf)
                    .toArray());
    return IntStream.range(0, indices.length).mapToObj(i -> complexAt(words, 2 * i)).toList();
  }

  @Override
  public List<Amplitude> top(int count) {
    trace.add(count);
    long[] words =
        answer(
            Call.TOP,
            () ->
                engine.top(count).stream()
                    .flatMapToLong(
                        top -> LongStream.concat(LongStream.of(top.index()), wordsOf(top.value())))
                    .toArray());
    return IntStream.range(0, words.length / 3)
        .mapToObj(i -> new Amplitude(words[3 * i], complexAt(words, 3 * i + 1)))
        .toList();
  }

  private static LongStream wordsOf(Complex value) {
    return LongStream.of(Double.doubleToLongBits(value.re()), Double.doubleToLongBits(value.im()));
  }

  private static Complex complexAt(long[] words, int at) {
    return new Complex(Double.longBitsToDouble(words[at]), Double.longBitsToDouble(words[at + 1]));
  }

  @Override
  public double[] expectations(List<PauliSum> observables) {
    observables.forEach(trace::add);
    return numbers(Call.EXPECTATIONS, () -> engine.expectations(observables));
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
  public Engine finish() {
    if (isReplaying()) {
      throw checkpoints.diverged();
    }
    if (calls > savedCalls) {
      checkpoint();
    }
    return engine;
  }

  /** Gives back the state's memory and disk. */
  public void dispose() {
    try (answers) {
      engine.close();
    }
  }
}
