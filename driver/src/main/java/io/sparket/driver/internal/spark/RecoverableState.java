package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.spark.shuffle.LostStateException;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Step;
import org.apache.spark.SparkException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A distributed state and its history, from which it is computed again if part of it is lost. */
final class RecoverableState {
  private static final Logger LOG = LoggerFactory.getLogger(RecoverableState.class);

  private static final int MAX_REPLAYS = 3;

  /** Work that leaves the amplitudes as they are, and so is not part of the history. */
  interface Job<T> {
    T on(DistributedState state) throws SparkException;
  }

  private DistributedState state;
  private History history;
  private boolean lost;

  RecoverableState(History start) {
    this(start.begin(), start);
  }

  private RecoverableState(DistributedState state, History history) {
    this.state = state;
    this.history = history;
  }

  void resize(int bits) {
    state.resize(bits);
    history = history.plus(replayed -> replayed.resize(bits), 0);
  }

  void add(Step step) {
    state.add(step);
    history = history.plus(replayed -> replayed.add(step), step.weight());
  }

  /** Runs an exchange, and tells whether that took a shuffle. */
  boolean exchange(Exchange exchange) {
    boolean shuffled = run(current -> current.exchange(exchange));
    history = history.plus(replayed -> replayed.exchange(exchange), 0);
    return shuffled;
  }

  /** Returns a state that shares this one's blocks and past. */
  RecoverableState fork() {
    return new RecoverableState(run(DistributedState::fork), history);
  }

  /** Replaces the amplitudes by those that a history without changes starts from. */
  void restart(History start) {
    state.release();
    history = start;
    state = start.begin();
    lost = false;
  }

  /** Replaces the history by a shorter one that leads to the present amplitudes. */
  void rebase(History shorter) {
    history = shorter;
  }

  long historyBytes() {
    return history.bytes();
  }

  boolean isSettled() {
    return state.isSettled();
  }

  boolean isStageFull() {
    return state.isStageFull();
  }

  void release() {
    state.release();
  }

  /** Runs a job. Spark retries its tasks; if their input is gone, the history is replayed. */
  <T> T run(Job<T> job) {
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

  private void rebuild() throws SparkException {
    DistributedState fresh = history.begin();
    state.release();
    state = fresh;
    history.replay(state);
    lost = false;
  }
}
