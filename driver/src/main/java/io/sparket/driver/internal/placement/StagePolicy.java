package io.sparket.driver.internal.placement;

import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Step;

/**
 * Follows the open stage of one state, and decides whether it is cached, streamed or repeated. A
 * run and its plan both ask it, so they count the same exchanges.
 */
public final class StagePolicy {
  private static final long MAX_WEIGHT = 16L << 20;

  /** Running this many steps again costs about as much as writing the state to disk. */
  private static final int MAX_STREAMED_STEPS = 16;

  private final Budget budget;
  private boolean atOrigin = true;
  private int steps;
  private long weight;
  private int streamedSteps;

  /** Begins at the single amplitude that every state starts as. */
  public StagePolicy(Budget budget) {
    this.budget = budget;
  }

  /** Notes one more waiting step. */
  public void add(Step step) {
    steps++;
    weight += step.weight();
  }

  /** Tells whether this is the first stage of a state that was not loaded. */
  public boolean atOrigin() {
    return atOrigin;
  }

  /** Tells whether the waiting steps must be run and cached before another joins them. */
  public boolean isFull() {
    return weight >= MAX_WEIGHT;
  }

  /** Tells whether each task redoes the waiting steps in place of a shuffle. */
  public boolean repeats(Exchange exchange) {
    return atOrigin && budget.repeatsCheaply(steps, exchange);
  }

  /** Tells whether a query runs the waiting steps and keeps nothing, given all open states. */
  public boolean streams(int bits, double totalBytes) {
    return streamedSteps + steps < MAX_STREAMED_STEPS && !budget.cachesInMemory(bits, totalBytes);
  }

  /** Notes that a query has streamed. */
  public void streamed() {
    streamedSteps += Math.max(1, steps);
  }

  /** Begins a stage whose input is an exchange, a cache or a loaded state. */
  public void nextStage() {
    atOrigin = false;
    steps = 0;
    weight = 0;
    streamedSteps = 0;
  }
}
