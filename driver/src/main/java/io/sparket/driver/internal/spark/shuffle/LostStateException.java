package io.sparket.driver.internal.spark.shuffle;

import io.sparket.driver.internal.spark.Causes;
import java.io.StreamCorruptedException;

/** Part of the state is gone or damaged, so that only computing it afresh can help. */
public final class LostStateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How every Spark version reports a missing block of a local checkpoint. */
  private static final String LOST_BLOCK = "Checkpoint block";

  /** How Spark reports a stage that it gave up after fetching its input failed too often. */
  private static final String LOST_SHUFFLE = "FetchFailedException";

  /** Takes what is missing or damaged. */
  public LostStateException(String message) {
    super(message);
  }

  /** Tells whether a job failed for want of its input, and not through its own fault. */
  public static boolean explains(Throwable failure) {
    return Causes.of(failure).anyMatch(LostStateException::isLoss);
  }

  /** On disk, Java's serial form frames a cached block's records, and has no checksum. */
  private static boolean isLoss(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    return cause instanceof LostStateException
        || cause instanceof StreamCorruptedException
        || message.contains(LOST_BLOCK)
        || message.contains(LOST_SHUFFLE);
  }
}
