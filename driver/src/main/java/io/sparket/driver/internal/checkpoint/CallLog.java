package io.sparket.driver.internal.checkpoint;

import io.sparket.driver.internal.state.Manifest;
import io.sparket.driver.internal.state.SectorManifest;
import io.sparket.driver.internal.state.Snapshot;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.library.internal.CallHash;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * The calls of one attempt at a job: their count, their hash and their answers. One that starts
 * from a checkpoint <i>replays</i> until it has taken that checkpoint's calls again.
 *
 * <p>A <i>compound</i> call has calls inside it, among which a checkpoint may fall. Once it is
 * finished the log forgets them, and a replay skips it as one call.
 */
public final class CallLog implements AutoCloseable {
  /** The kinds of call. Their codes go into the hash, and so are part of the format. */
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
    EVOLVE(13),
    DAMP(14),
    BEGIN(15),
    PIECE(16),
    LEND_VECTORS(17),
    TAKE_BACK(18),
    PRODUCT(19),
    MIX(20),
    INNER(21),
    REWRITE(22),
    DERIVE(23);

    private final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  final Checkpoints checkpoints;
  final Pacer pacer;

  private final AnswerLog answers = new AnswerLog();
  private final CallHash hash = new CallHash();
  private final Optional<Manifest.Position> resumed;

  /** The count of calls before each compound call that is under way. */
  private final Deque<Long> open = new ArrayDeque<>();

  private boolean replaying;
  private boolean saved = true;
  private boolean finished;
  private long calls;
  private long gates;
  private long uncountedGates;

  /** Goes back to the newest checkpoint that may be good, if the job has one. */
  CallLog(Checkpoints checkpoints, Pacer pacer) {
    this.checkpoints = checkpoints;
    this.pacer = pacer;
    try {
      resumed = checkpoints.restore(answers);
    } catch (RuntimeException e) {
      answers.close();
      throw e;
    }
    replaying = resumed.isPresent();
  }

  /** Returns the number of gates that were not redone, if the job resumed. */
  public Optional<Long> resumedAtGate() {
    return resumed.map(Manifest.Position::gates);
  }

  /** Returns those among them that no simulator of this attempt has counted. */
  public long uncountedGates() {
    return uncountedGates;
  }

  /** Notes a replayed gate that the engine does not count. */
  void skipGate() {
    uncountedGates++;
  }

  public boolean isReplaying() {
    return replaying;
  }

  /** Tells whether work of this length could double, and still not hold up a checkpoint. */
  public boolean isShort(long nanos) {
    return pacer.isShort(nanos);
  }

  /** Has a checkpoint written at the next chance. */
  public void makeDue() {
    pacer.makeDue();
  }

  /** Tells whether a compound call is under way. */
  boolean isNested() {
    return !open.isEmpty();
  }

  /** Returns where the arguments of the next call go. */
  CallHash arguments() {
    return hash;
  }

  /** Notes a call that has no answer. */
  void add(Kind kind) {
    hash.add(kind.code);
    gates += kind == Kind.APPLY ? 1 : 0;
    count();
  }

  /**
   * Notes a call, and returns its answer: the query's, or in a replay the logged one.
   *
   * @param fits tells which numbers of words the answer can have
   */
  long[] answer(Kind kind, LongPredicate fits, Supplier<long[]> query) {
    hash.add(kind.code);
    long[] words =
        replaying
            ? answers.replay(hash.value(), fits).orElseThrow(checkpoints::diverged)
            : query.get();
    if (!replaying) {
      answers.add(hash.value(), words);
    }
    if (kind == Kind.PIECE) {
      gates += words[0];
    }
    count();
    return words;
  }

  private void count() {
    calls++;
    saved &= replaying;
    if (replaying && calls == resumed.orElseThrow().calls()) {
      Manifest.Position end = resumed.orElseThrow();
      if (hash.value() != end.trace()
          || gates != end.gates()
          || !List.copyOf(open).equals(end.open())) {
        throw checkpoints.diverged();
      }
      replaying = false;
      checkpoints.resumed();
      pacer.restart();
    }
  }

  /** Tells whether the compound call that comes next was finished before the checkpoint. */
  boolean skipsCompound() {
    return replaying && !resumed.orElseThrow().open().contains(calls);
  }

  /** Makes the calls inside a compound call, forgets them, and returns how many were gates. */
  long inside(Runnable work) {
    long hashBefore = hash.value();
    long gatesBefore = gates;
    long answersBefore = answers.position();
    open.addLast(calls);
    add(Kind.BEGIN);
    work.run();
    if (replaying) {
      throw checkpoints.diverged();
    }
    long own = gates - gatesBefore;
    calls = open.removeLast();
    gates = gatesBefore;
    hash.reset(hashBefore);
    answers.cutAt(answersBefore);
    return own;
  }

  /** Does work that has simulators of its own, unless a checkpoint has its result. */
  public long[] piece(Supplier<long[]> work) {
    if (skipsCompound()) {
      long[] words = answer(Kind.PIECE, length -> length > 0, () -> Bits.NONE);
      uncountedGates += words[0];
      return Arrays.copyOfRange(words, 1, words.length);
    }
    long[][] result = new long[1][];
    long own = inside(() -> result[0] = work.get());
    addPiece(result[0], own);
    saveIfDue();
    return result[0];
  }

  /** Notes a piece that has been done elsewhere. */
  public void addPiece(long[] result, long ownGates) {
    answer(
        Kind.PIECE,
        length -> true,
        () -> LongStream.concat(LongStream.of(ownGates), Arrays.stream(result)).toArray());
  }

  /** Writes a checkpoint between two pieces, if it is time for one. */
  public void saveIfDue() {
    if (isDue()) {
      saveWithoutState();
    }
  }

  /** Writes the last checkpoint, unless a simulator has done so. */
  public void finish() {
    finish(this::saveWithoutState);
  }

  /** From the last checkpoint, a rerun repeats the answers without simulating. */
  void finish(Runnable save) {
    if (replaying) {
      throw checkpoints.diverged();
    }
    if (!saved && !finished) {
      save.run();
    }
    finished = true;
  }

  boolean isDue() {
    return isSaving() && pacer.isDue();
  }

  /** Tells whether checkpoints are being written. */
  boolean isSaving() {
    return !replaying && !finished;
  }

  private void saveWithoutState() {
    if (checkpoints.sector().isPresent()) {
      save(Snapshot.nothingIn(checkpoints.sector().get()), Manifest.Content.NOTHING);
      return;
    }
    try (ExtendedSimulator empty = ExtendedSimulator.of(LocalSimulator.create())) {
      save(Snapshot.of(empty), Manifest.Content.NOTHING);
    }
  }

  /** Writes a checkpoint of amplitudes that have taken all these calls. */
  void save(Snapshot snapshot, Manifest.Content content) {
    pacer.write(
        () -> {
          Manifest.Position position =
              new Manifest.Position(
                  checkpoints.sector().isPresent()
                      ? SectorManifest.VERSION
                      : Manifest.Position.VERSION,
                  checkpoints.job(),
                  checkpoints.seed(),
                  calls,
                  gates,
                  hash.value(),
                  answers.position(),
                  answers.checksum(),
                  List.copyOf(open),
                  content);
          checkpoints.write(snapshot, position, answers::copyTo);
        });
    saved = true;
  }

  @Override
  public void close() {
    answers.close();
  }
}
