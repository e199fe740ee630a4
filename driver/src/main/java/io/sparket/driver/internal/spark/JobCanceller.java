package io.sparket.driver.internal.spark;

import java.util.Timer;
import java.util.TimerTask;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.apache.spark.SparkContext;

/** Cancels the Spark jobs that this thread starts, once a caller asks for that. */
public final class JobCanceller implements AutoCloseable {
  private static final long POLL_MILLIS = 100;

  private final SparkContext context;
  private final String tag = "sparket-" + UUID.randomUUID();
  private final Timer timer = new Timer("sparket-cancellation", /* isDaemon= */ true);

  /** Watches until it is closed, which the same thread must do. */
  public JobCanceller(SparkContext context, BooleanSupplier isCancelled) {
    this.context = context;
    context.addJobTag(tag);
    TimerTask look =
        new TimerTask() {
          @Override
          public void run() {
            if (isCancelled.getAsBoolean()) {
              context.cancelJobsWithTag(tag);
            }
          }
        };
    timer.schedule(look, POLL_MILLIS, POLL_MILLIS);
  }

  @Override
  public void close() {
    timer.cancel();
    context.removeJobTag(tag);
  }
}
