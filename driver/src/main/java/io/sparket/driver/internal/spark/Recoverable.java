package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.spark.shuffle.LostStateException;
import org.apache.spark.SparkException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A distributed state and its history, from which it is computed again if part of it is lost. */
class Recoverable<S extends Replayable> {
  private static final Logger LOG = LoggerFactory.getLogger(Recoverable.class);
  private static final int MAX_REPLAYS = 3;

  /** Work that may need the executors. It is not part of the history. */
  interface Job<S, T> {
    T on(S state) throws SparkException;
  }

  private S state;
  private History<S> history;
  private boolean lost;

  Recoverable(S state, History<S> history) {
    this.state = state;
    this.history = history;
  }

  S state() {
    return state;
  }

  History<S> history() {
    return history;
  }

  /** Adds a change that has been made to the history. */
  void remember(History.Change<S> change, long weight) {
    history = history.plus(change, weight);
  }

  /** Replaces the amplitudes by those that a history without changes starts from. */
  void restart(History<S> start) {
    state.release();
    history = start;
    state = start.begin();
    lost = false;
  }

  /** Replaces the history by a shorter one that leads to the present amplitudes. */
  void rebase(History<S> shorter) {
    history = shorter;
  }

  long historyBytes() {
    return history.bytes();
  }

  void release() {
    state.release();
  }

  /** Runs a job. Spark retries its tasks; if their input is gone, the history is replayed. */
  <T> T run(Job<S, T> job) {
    for (int replays = 0; ; replays++) {
      try {
        if (lost) {
          rebuild();
        }
        return job.on(state);
      } catch (SparkException failure) {
        if (!LostStateException.explains(failure)) {
          throw SparkJobException.explain(failure);
        }
        if (!history.isComplete()) {
          throw new UnrecoverableLossException("the plan is too long to replay", failure);
        }
        if (replays == MAX_REPLAYS) {
          throw new UnrecoverableLossException("again in each attempt to rebuild it", failure);
        }
        LOG.warn("Part of the state was lost or damaged; computing it again");
        lost = true;
      }
    }
  }

  /** Runs a job that has no result. */
  void perform(History.Change<S> job) {
    run(
        current -> {
          job.applyTo(current);
          return current;
        });
  }

  private void rebuild() throws SparkException {
    S fresh = history.begin();
    state.release();
    state = fresh;
    history.replay(state);
    lost = false;
  }
}
