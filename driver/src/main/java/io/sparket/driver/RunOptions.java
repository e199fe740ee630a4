package io.sparket.driver;

import io.sparket.driver.internal.placement.Budget;
import io.sparket.kernels.Precision;
import io.sparket.library.internal.method.Refuse;
import java.io.Serializable;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How {@link Sparket} runs a job: all that is not part of what the job means. Immutable. A copy
 * that has been serialised has lost its three callbacks.
 */
public final class RunOptions implements Serializable {
  private static final long serialVersionUID = 1;

  /** Hears how far a job has got. It is called by one thread at a time, which may be any. */
  @FunctionalInterface
  public interface ProgressListener {
    /**
     * Takes a count of units, such as "gates", "iterations" or "points". The count starts again
     * when the unit changes. The total is an estimate that may change, or 0 while there is none.
     */
    void reached(String unit, long done, long total);
  }

  /** Changed only before the options that hold it exist. */
  private static final class Values implements Cloneable, Serializable {
    private static final long serialVersionUID = 1;

    Precision precision = Precision.DOUBLE;
    @Nullable Long seed;
    int partitions;
    int threads;
    @Nullable String loadState;
    @Nullable String saveState;
    @Nullable String checkpoint;
    @Nullable Duration checkpointEvery;
    transient @Nullable ProgressListener progress;
    transient @Nullable BooleanSupplier cancellation;
    transient @Nullable Consumer<String> warnings;

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final Values values;

  private RunOptions(Values values) {
    this.values = values;
  }

  /**
   * Returns double precision, a drawn seed, every core, no files, and warnings in the JVM's log.
   */
  public static RunOptions defaults() {
    return new RunOptions(new Values());
  }

  private RunOptions with(Consumer<Values> change) {
    Values changed = values.copy();
    change.accept(changed);
    return new RunOptions(changed);
  }

  /** Sets how amplitudes are stored. */
  public RunOptions withPrecision(Precision precision) {
    return with(all -> all.precision = Objects.requireNonNull(precision));
  }

  /** Fixes the seed of every random outcome. */
  public RunOptions withSeed(long seed) {
    return with(all -> all.seed = seed);
  }

  /** Runs on Spark, with each state in this many partitions: a power of two. */
  public RunOptions withPartitions(int count) {
    Refuse.when(
        count < 1 || Integer.bitCount(count) != 1,
        "partitions",
        "`partitions` must be a power of two, such as 2, 8 or 64, but is " + count);
    Refuse.outside("partitions", count, 1, Budget.MAX_PARTITIONS);
    return with(all -> all.partitions = count);
  }

  /** Uses at most this many cores of this machine. A session that exists keeps its own cores. */
  public RunOptions withThreads(int count) {
    Refuse.belowOne("threads", count);
    return with(all -> all.threads = count);
  }

  /** Starts from a state that was saved, in any of the forms of {@link StateFiles}. */
  public RunOptions withLoadState(String uri) {
    return with(all -> all.loadState = Objects.requireNonNull(uri));
  }

  /** Saves the final state, as {@link StateFiles#save} does. */
  public RunOptions withSaveState(String uri) {
    return with(all -> all.saveState = Objects.requireNonNull(uri));
  }

  /** Keeps checkpoints in a folder, and resumes from them if the same job has run before. */
  public RunOptions withCheckpoint(String uri) {
    return with(all -> all.checkpoint = Objects.requireNonNull(uri));
  }

  /** Sets the time between two checkpoints (default ten minutes). */
  public RunOptions withCheckpointEvery(Duration interval) {
    Refuse.when(interval.isNegative(), "checkpoint-every", "`checkpoint-every` cannot be negative");
    return with(all -> all.checkpointEvery = interval);
  }

  /** Has progress reported. */
  public RunOptions withProgress(ProgressListener listener) {
    return with(all -> all.progress = Objects.requireNonNull(listener));
  }

  /**
   * Has the work end with a {@link CancellationException} soon after this gives true. It is asked
   * often, and from any thread. Checkpoints and a sweep's finished points are kept.
   */
  public RunOptions withCancellation(BooleanSupplier isCancelled) {
    return with(all -> all.cancellation = Objects.requireNonNull(isCancelled));
  }

  /** Sends warnings here, in place of the JVM's log. */
  public RunOptions withWarnings(Consumer<String> listener) {
    return with(all -> all.warnings = Objects.requireNonNull(listener));
  }

  /** Returns how amplitudes are stored. */
  public Precision precision() {
    return values.precision;
  }

  /** Returns the seed, if one was fixed. */
  public OptionalLong seed() {
    return values.seed == null ? OptionalLong.empty() : OptionalLong.of(values.seed);
  }

  /** Returns the partitions, if they were chosen. */
  public OptionalInt partitions() {
    return values.partitions == 0 ? OptionalInt.empty() : OptionalInt.of(values.partitions);
  }

  /** Returns the most cores, if they were capped. */
  public OptionalInt threads() {
    return values.threads == 0 ? OptionalInt.empty() : OptionalInt.of(values.threads);
  }

  /** Returns the state to start from, if any. */
  public Optional<String> loadState() {
    return Optional.ofNullable(values.loadState);
  }

  /** Returns the place for the final state, if any. */
  public Optional<String> saveState() {
    return Optional.ofNullable(values.saveState);
  }

  /** Returns the folder for checkpoints, if any. */
  public Optional<String> checkpoint() {
    return Optional.ofNullable(values.checkpoint);
  }

  /** Returns the time between two checkpoints, if it was chosen. */
  public Optional<Duration> checkpointEvery() {
    return Optional.ofNullable(values.checkpointEvery);
  }

  /** Returns the listener for progress, if any. */
  public Optional<ProgressListener> progress() {
    return Optional.ofNullable(values.progress);
  }

  /** Returns what tells whether to cancel, if anything. */
  public Optional<BooleanSupplier> cancellation() {
    return Optional.ofNullable(values.cancellation);
  }

  /** Returns what takes the warnings. */
  public Consumer<String> warnings() {
    return values.warnings != null
        ? values.warnings
        : message -> System.getLogger("io.sparket").log(System.Logger.Level.WARNING, message);
  }
}
