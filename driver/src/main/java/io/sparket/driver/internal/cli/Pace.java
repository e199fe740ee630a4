package io.sparket.driver.internal.cli;

import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Estimates the time left from the later half of the time so far. The whole would mislead: early
 * gates run on a state that has yet to grow, and a resumed job starts with gates that took no time.
 */
final class Pace {
  /** Reports this close in time count as one, since Spark makes those of a stage all at once. */
  private static final double SLOT_RATIO = 1.05;

  private record Mark(long nanos, long done) {}

  private final NavigableMap<Integer, Mark> lastOfSlot = new TreeMap<>();
  private Mark latest = new Mark(0, 0);
  private int slot;
  private long total;

  /** Takes the count, and the total as it is now estimated, at a time since the start. */
  synchronized void reached(long done, long estimate, long nanos) {
    total = estimate;
    if (done > latest.done()) {
      // A burst must not straddle two slots, so it keeps the slot of its first report.
      slot = isSameBurst(nanos) ? slot : slotOf(nanos);
      latest = new Mark(nanos, done);
      lastOfSlot.put(slot, latest);
    }
  }

  private boolean isSameBurst(long nanos) {
    return !lastOfSlot.isEmpty() && slotOf(nanos) <= slot + 1;
  }

  private static int slotOf(long nanos) {
    return (int) (Math.log1p((double) nanos) / Math.log(SLOT_RATIO));
  }

  synchronized long done() {
    return latest.done();
  }

  synchronized long total() {
    return total;
  }

  /** Returns nothing until there is a pace to go by, or if the job is already overdue. */
  synchronized Optional<Duration> timeLeft(long nanos) {
    Optional<Mark> earlier =
        Optional.ofNullable(lastOfSlot.floorEntry(slotOf(latest.nanos() / 2)))
            .or(() -> Optional.ofNullable(lastOfSlot.firstEntry()))
            .map(Map.Entry::getValue)
            .filter(mark -> mark.done() < latest.done());
    return earlier
        .map(mark -> (double) (latest.nanos() - mark.nanos()) / (latest.done() - mark.done()))
        .map(nanosEach -> nanosEach * (total - latest.done()) - (nanos - latest.nanos()))
        .filter(left -> left >= 0)
        .map(left -> Duration.ofNanos(Math.round(left)));
  }
}
