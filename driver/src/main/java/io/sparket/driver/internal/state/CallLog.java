package io.sparket.driver.internal.state;

import io.sparket.kernels.internal.extension.ExtendedSimulator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.function.Supplier;

/**
 * The calls that a simulator has taken: their count, their trace and their answers. One that starts
 * from a checkpoint <i>replays</i> until it has taken that checkpoint's calls again.
 */
final class CallLog implements AutoCloseable {
  /** The kinds of call. Their codes go into the trace, and so are part of the format. */
  enum Kind {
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

    Kind(int code) {
      this.code = code;
    }
  }

  private final Checkpoints checkpoints;
  private final AnswerLog answers = new AnswerLog();
  private final CallHash trace = new CallHash();
  private final Optional<Manifest.Position> resumed;
  private final long replayedCalls;
  private long savedCalls;
  private long calls;
  private long gates;

  /** Loads the newest good checkpoint into the engine, if the job has one. */
  CallLog(Checkpoints checkpoints, ExtendedSimulator engine) {
    this.checkpoints = checkpoints;
    try {
      resumed = checkpoints.restore(engine, answers);
    } catch (RuntimeException e) {
      answers.close();
      throw e;
    }
    replayedCalls = resumed.map(Manifest.Position::calls).orElse(0L);
    savedCalls = replayedCalls;
  }

  OptionalLong resumedAtGate() {
    return resumed.isPresent() ? OptionalLong.of(resumed.get().gates()) : OptionalLong.empty();
  }

  boolean isReplaying() {
    return calls < replayedCalls;
  }

  /** Returns where the arguments of the next call go. */
  CallHash arguments() {
    return trace;
  }

  /** Notes a call that has no answer. */
  void add(Kind kind) {
    trace.add(kind.code);
    count(kind);
  }

  /**
   * Notes a call, and returns its answer: the query's, or in a replay the logged one.
   *
   * @param fits tells which numbers of words the answer can have
   */
  long[] answer(Kind kind, LongPredicate fits, Supplier<long[]> query) {
    trace.add(kind.code);
    long[] words;
    if (isReplaying()) {
      words = answers.replay(trace.value(), fits).orElseThrow(checkpoints::diverged);
    } else {
      words = query.get();
      answers.add(trace.value(), words);
    }
    count(kind);
    return words;
  }

  private void count(Kind kind) {
    calls++;
    gates += kind == Kind.APPLY ? 1 : 0;
    if (calls == replayedCalls) {
      Manifest.Position end = resumed.orElseThrow();
      if (trace.value() != end.trace() || gates != end.gates()) {
        throw checkpoints.diverged();
      }
    }
  }

  boolean isSaved() {
    return calls == savedCalls;
  }

  /** Writes a checkpoint of the engine, which has taken all these calls. */
  void save(ExtendedSimulator engine) {
    checkpoints.write(engine, calls, gates, trace.value(), answers);
    savedCalls = calls;
  }

  @Override
  public void close() {
    answers.close();
  }
}
