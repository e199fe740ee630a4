package io.sparket.driver.internal.spark;

/** Part of the state is gone or damaged, so that only computing it afresh can help. */
final class LostStateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How every Spark version reports a missing block of a local checkpoint. */
  private static final String LOST_BLOCK = "Checkpoint block";

  LostStateException(String message) {
    super(message);
  }

  /** Tells whether a job failed for want of its input, and not through its own fault. */
  static boolean explains(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof LostStateException
          || String.valueOf(cause.getMessage()).contains(LOST_BLOCK)) {
        return true;
      }
    }
    return false;
  }
}
