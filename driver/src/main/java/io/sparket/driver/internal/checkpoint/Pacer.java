package io.sparket.driver.internal.checkpoint;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Decides when a checkpoint is due. The engine only queues gates, so the clock alone would miss a
 * short circuit that takes hours. The pacer therefore predicts how long the queued gates will take,
 * and has them run as a <i>slice</i> once they would reach the due time. Each slice corrects the
 * prediction, and a job that is predicted to end in time is planned in one piece.
 */
final class Pacer {
  /** Nanoseconds for one gate on one amplitude, until a slice is measured; a slow machine's. */
  private static final double FIRST_RATE = 0.25;

  /** On fewer amplitudes, a gate costs its planning. */
  private static final int LEAST_BITS = 12;

  /** A slice costs at least one pass, which is worth about this many gates. */
  private static final int LEAST_GATES = 32;

  /** A slice that ends this near the due time is not followed by ever shorter ones. */
  private static final double NEARLY = 0.75;

  private final double requested;
  private final LongSupplier clock;
  private double interval;
  private double rate = FIRST_RATE;
  private long intervalStart;
  private long sliceStart;
  private double work;
  private long gates;

  /** Starts the first interval; the clock counts nanoseconds. */
  Pacer(Duration every, LongSupplier clock) {
    this.requested = (double) every.toNanos();
    this.clock = clock;
    interval = requested;
    restart();
  }

  /** Starts the interval afresh. */
  void restart() {
    intervalStart = clock.getAsLong();
    sliceStart = intervalStart;
    work = 0;
    gates = 0;
  }

  /** Counts a gate on 2^bits amplitudes, and tells whether the slice should end with it. */
  boolean endsSlice(int bits) {
    return endsSlice(bits, 1);
  }

  /** Does the same for work that is worth several gates. */
  boolean endsSlice(int bits, int count) {
    work += Math.scalb((double) count, Math.max(LEAST_BITS, bits));
    gates += count;
    double predicted = (double) (sliceStart - intervalStart) + rate * work;
    return gates >= LEAST_GATES && Math.max(predicted, elapsed()) >= interval;
  }

  /** Notes that a slice has run, and tells whether a checkpoint is due. */
  boolean isDueAfterSlice() {
    rate = (double) (clock.getAsLong() - sliceStart) / work;
    startSlice();
    return elapsed() >= NEARLY * interval;
  }

  /** Ends the present interval. */
  void makeDue() {
    interval = 0;
  }

  boolean isDue() {
    return elapsed() >= interval;
  }

  /** Tells whether twice this time is still well within an interval. */
  boolean isShort(long nanos) {
    return (double) nanos < interval / 4;
  }

  /** Notes that the queued gates have run. */
  void startSlice() {
    sliceStart = clock.getAsLong();
    work = 0;
    gates = 0;
  }

  private double elapsed() {
    return (double) (clock.getAsLong() - intervalStart);
  }

  /** Has a checkpoint written. The job then gets at least as much time as that took. */
  void write(Runnable writer) {
    long start = clock.getAsLong();
    writer.run();
    interval = Math.max(requested, (double) (clock.getAsLong() - start));
    restart();
  }
}
