package io.sparket.driver.internal.spark;

import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Step;

/** A full state whose every change also goes into its history. */
final class RecoverableState extends Recoverable<DistributedState> {
  RecoverableState(History<DistributedState> start) {
    super(start.begin(), start);
  }

  private RecoverableState(DistributedState state, History<DistributedState> history) {
    super(state, history);
  }

  void resize(int bits) {
    state().resize(bits);
    remember(replayed -> replayed.resize(bits), 0);
  }

  void add(Step step) {
    state().add(step);
    remember(replayed -> replayed.add(step), step.weight());
  }

  /** Runs an exchange, and tells whether that took a shuffle. */
  boolean exchange(Exchange exchange) {
    boolean shuffled = run(current -> current.exchange(exchange));
    remember(replayed -> replayed.exchange(exchange), 0);
    return shuffled;
  }

  /** Returns a state that shares this one's blocks and past. */
  RecoverableState fork() {
    return new RecoverableState(run(DistributedState::fork), history());
  }

  boolean isSettled() {
    return state().isSettled();
  }

  boolean isStageFull() {
    return state().isStageFull();
  }
}
