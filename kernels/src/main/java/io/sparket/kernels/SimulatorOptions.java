package io.sparket.kernels;

import java.io.Serializable;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings that every simulator understands. They are serializable, so a Spark task can
 * capture them; a progress listener that is not {@link Serializable} is left out of the copy.
 */
public final class SimulatorOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private static final SimulatorOptions DEFAULTS =
      new SimulatorOptions(Precision.DOUBLE, OptionalLong.empty(), OptionalInt.empty(), done -> {});

  private final Precision precision;
  private final OptionalLong seed;
  private final OptionalInt threads;
  private final LongConsumer progress;

  private SimulatorOptions(
      Precision precision, OptionalLong seed, OptionalInt threads, LongConsumer progress) {
    this.precision = precision;
    this.seed = seed;
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns double precision, a fresh seed for each simulator, and every core. */
  public static SimulatorOptions defaults() {
    return DEFAULTS;
  }

  /** Returns these options with another precision. */
  public SimulatorOptions withPrecision(Precision value) {
    return new SimulatorOptions(value, seed, threads, progress);
  }

  /** Returns these options with a fixed seed. */
  public SimulatorOptions withSeed(long value) {
    return new SimulatorOptions(precision, OptionalLong.of(value), threads, progress);
  }

  /** Returns these options with the number of threads that work on one partition. */
  public SimulatorOptions withThreads(int value) {
    if (value < 1) {
      throw new IllegalArgumentException("the thread count must be at least 1, but is " + value);
    }
    return new SimulatorOptions(precision, seed, OptionalInt.of(value), progress);
  }

  /** Returns these options with a listener that is told about how many gates have been run. */
  public SimulatorOptions withProgress(LongConsumer listener) {
    return new SimulatorOptions(precision, seed, threads, listener);
  }

  /** Returns how amplitudes are stored. */
  public Precision precision() {
    return precision;
  }

  /** Returns the seed, if one was fixed. */
  public OptionalLong seed() {
    return seed;
  }

  /** Returns the thread count, if one was fixed. */
  public OptionalInt threads() {
    return threads;
  }

  /** Returns the progress listener. */
  public LongConsumer progress() {
    return progress;
  }

  private Object writeReplace() {
    return new SerialForm(
        precision,
        seed.isPresent() ? seed.getAsLong() : null,
        threads.orElse(0),
        progress instanceof Serializable ? progress : null);
  }

  /** Stands in for the optional values, which Java cannot serialize; 0 threads are every core. */
  private record SerialForm(
      Precision precision, @Nullable Long seed, int threads, @Nullable LongConsumer progress)
      implements Serializable {
    private Object readResolve() {
      return new SimulatorOptions(
          precision,
          seed == null ? OptionalLong.empty() : OptionalLong.of(seed),
          threads > 0 ? OptionalInt.of(threads) : OptionalInt.empty(),
          progress == null ? DEFAULTS.progress : progress);
    }
  }
}
