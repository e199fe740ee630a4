package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar with the time left. It shows on a terminal only, once a job proves slow. */
final class Progress implements AutoCloseable {
  /** The launcher sets this when standard error is a terminal, which Java 17 cannot find out. */
  private static final String COLUMNS_PROPERTY = "sparket.terminal.columns";

  private static final Duration PATIENCE = Duration.ofMillis(500);
  private static final int WIDEST = 100;
  private static final String ERASE_TO_END = "\u001b[K";

  private final long total;
  private final int columns;
  private final long startNanos = System.nanoTime();
  private @Nullable PrintStream screen;
  private @Nullable ProgressBar bar;
  private boolean enabled;
  private long done;

  private Progress(long total, int columns) {
    this.total = total;
    this.columns = columns;
    this.enabled = columns > 0 && total > 0;
  }

  static Progress of(long gates) {
    Progress progress =
        new Progress(gates, Math.min(WIDEST, Integer.getInteger(COLUMNS_PROPERTY, 0)));
    if (progress.enabled) {
      CompletableFuture.delayedExecutor(PATIENCE.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
          .execute(progress::show);
    }
    return progress;
  }

  /** Takes the number of gates run so far, from any thread. */
  synchronized void reached(long gates) {
    // Branches of a measuring circuit repeat gates, so the count can pass the total.
    done = Math.min(gates, total);
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  private synchronized void show() {
    if (!enabled) {
      return;
    }
    try {
      // Not standard error, which the launcher relays: the bar must be gone before results print.
      screen = new PrintStream("/dev/tty", UTF_8);
    } catch (IOException noTerminal) {
      enabled = false;
      return;
    }
    bar =
        new ProgressBarBuilder()
            .setTaskName("gates")
            .setInitialMax(total)
            .startsFrom(0, PATIENCE)
            .setEtaFunction(state -> timeLeft(state.getCurrent()))
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(250)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, columns - 1))
            .build()
            .stepTo(done);
  }

  private Optional<Duration> timeLeft(long finished) {
    double nanosPerGate = (System.nanoTime() - startNanos) / (double) finished;
    return finished == 0
        ? Optional.empty()
        : Optional.of(Duration.ofNanos((long) (nanosPerGate * (total - finished))));
  }

  private synchronized void draw(String line) {
    if (enabled && screen != null) {
      screen.print("\r" + line + ERASE_TO_END);
      screen.flush();
    }
  }

  @Override
  public synchronized void close() {
    draw("");
    enabled = false;
    if (bar != null) {
      bar.close();
    }
    if (screen != null) {
      screen.close();
    }
  }
}
