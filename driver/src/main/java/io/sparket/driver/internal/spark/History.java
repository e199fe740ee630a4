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
final class History<S extends Replayable> {
  /** One deterministic change. */
  interface Change<S> {
    void applyTo(S state) throws SparkException;
  }

  /** What makes the state that the changes start from. */
  interface Start<S> {
    S create();
  }

  private record Entry<S>(Change<S> change, @Nullable Entry<S> previous) {}

  private static final long ENTRY_BYTES = 64;
  private static final long MOST_BYTES =
      Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 16);

  private final @Nullable Start<S> start;
  private final @Nullable Entry<S> last;
  private final long bytes;

  private History(@Nullable Start<S> start, @Nullable Entry<S> last, long bytes) {
    this.start = start;
    this.last = last;
    this.bytes = bytes;
  }

  static <S extends Replayable> History<S> from(Start<S> start) {
    return new History<>(start, null, 0);
  }

  History<S> plus(Change<S> change, long weight) {
    long grown = bytes + weight + ENTRY_BYTES;
    return grown > MOST_BYTES
        ? new History<>(null, null, MOST_BYTES)
        : new History<>(start, new Entry<>(change, last), grown);
  }

  boolean isComplete() {
    return start != null;
  }

  /** Returns about how much memory the changes take. */
  long bytes() {
    return bytes;
  }

  /** Returns a new state as it was before the changes. */
  S begin() {
    if (start == null) {
      throw new IllegalStateException("the state was lost, and is too old to rebuild");
    }
    return start.create();
  }

  /** Repeats every change on what {@link #begin} returned. */
  void replay(S state) throws SparkException {
    Deque<Change<S>> changes = new ArrayDeque<>();
    for (Entry<S> entry = last; entry != null; entry = entry.previous()) {
      changes.push(entry.change());
    }
    for (Change<S> change : changes) {
      change.applyTo(state);
      state.settleIfFull();
    }
  }
}
