package io.sparket.driver.internal.spark;

/** A state on the executors that a {@link History} can make again. */
interface Replayable {
  /** Runs the waiting steps if no more may join them. */
  void settleIfFull();

  /** Gives back its memory and disk. */
  void release();
}
