package io.sparket.driver.internal.spark;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.spark.SparkException;
import org.jspecify.annotations.Nullable;

/**
 * The changes that made a state, kept on the driver so that a lost state can be computed again. It
 * stands in for Spark's lineage, which would rebuild every deleted shuffle at once and keep them
 * all. Immutable, so forks share their past. One that outgrows its limit forgets everything.
 */
final class History {
  /** One deterministic change. */
  interface Change {
    void applyTo(DistributedState state) throws SparkException;
  }

  private record Entry(Change change, @Nullable Entry previous) {}

  private static final long ENTRY_BYTES = 64;
  private static final History FORGOTTEN = new History(null, -1);

  private final @Nullable Entry last;
  private final long room;

  private History(@Nullable Entry last, long room) {
    this.last = last;
    this.room = room;
  }

  /** Returns the history of a new state, which may grow to about this many bytes. */
  static History upTo(long bytes) {
    return new History(null, bytes);
  }

  History plus(Change change, long weight) {
    long left = room - weight - ENTRY_BYTES;
    return left < 0 ? FORGOTTEN : new History(new Entry(change, last), left);
  }

  boolean isComplete() {
    return room >= 0;
  }

  /** Repeats every change on a new state. */
  void replay(DistributedState state) throws SparkException {
    Deque<Change> changes = new ArrayDeque<>();
    for (Entry entry = last; entry != null; entry = entry.previous()) {
      changes.push(entry.change());
    }
    for (Change change : changes) {
      change.applyTo(state);
      if (state.isStageFull()) {
        state.settle();
      }
    }
  }
}
