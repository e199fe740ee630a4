package io.sparket.library.internal.method;

/** Hears how far a computation has got. */
public interface ProgressSink {
  /** Hears nothing. */
  ProgressSink NONE = (unit, done, total) -> {};

  /**
   * Takes a count of units such as "iterations". The total is an estimate, or 0 if there is none.
   */
  void reached(String unit, long done, long total);
}
