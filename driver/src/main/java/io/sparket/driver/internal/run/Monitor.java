package io.sparket.driver.internal.run;

import io.sparket.driver.RunOptions;
import io.sparket.library.internal.method.ProgressSink;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Passes progress on to a caller, and ends the work when the caller cancels it. */
public final class Monitor implements ProgressSink {
  private final Optional<RunOptions.ProgressListener> listener;
  private final BooleanSupplier isCancelled;

  public Monitor(RunOptions options) {
    listener = options.progress();
    isCancelled = options.cancellation().orElse(() -> false);
  }

  @Override
  public synchronized void reached(String unit, long done, long total) {
    // Branches of a measuring circuit repeat gates, so a count can pass its total.
    listener.ifPresent(
        present -> present.reached(unit, total > 0 ? Math.min(done, total) : done, total));
    requireRunning();
  }

  /** Throws {@link CancellationException} if the caller has cancelled. */
  public void requireRunning() {
    if (isCancelled.getAsBoolean()) {
      throw new CancellationException("the job was cancelled");
    }
  }
}
