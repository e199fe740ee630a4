package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar with the time left. It shows on a terminal only, once a job proves slow. */
final class Progress implements AutoCloseable {
  /** The launcher sets this when standard error is a terminal, which Java 17 cannot find out. */
  private static final String COLUMNS_PROPERTY = "sparket.terminal.columns";

  private static final long PATIENCE_NANOS = Duration.ofMillis(500).toNanos();
  private static final int WIDEST = 100;
  private static final String ERASE_TO_END = "\u001b[K";

  private final long total;
  private final PrintStream screen;
  private final long startNanos = System.nanoTime();
  private final @Nullable ProgressBar bar;

  /** Draws on a screen of this many columns, which it closes; with none, draws nothing. */
  Progress(long total, PrintStream screen, int columns) {
    this.total = total;
    this.screen = screen;
    this.bar = columns > 0 ? startBar(Math.min(WIDEST, columns)) : null;
  }

  static Progress of(long gates) {
    int columns = Integer.getInteger(COLUMNS_PROPERTY, 0);
    try {
      // Not standard error, which the launcher relays: the bar must be gone before results print.
      return columns > 0 && gates > 0
          ? new Progress(gates, new PrintStream("/dev/tty", UTF_8), columns)
          : hidden();
    } catch (IOException noTerminal) {
      return hidden();
    }
  }

  private static Progress hidden() {
    return new Progress(0, new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), 0);
  }

  private ProgressBar startBar(int columns) {
    return new ProgressBarBuilder()
        .setTaskName("gates")
        .setInitialMax(total)
        .setEtaFunction(state -> timeLeft(state.getCurrent()))
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(250)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, columns - 1))
        .build();
  }

  /** Takes the number of gates run so far, from any thread. */
  void reached(long gates) {
    if (bar != null) {
      // Branches of a measuring circuit repeat gates, so the count can pass the total.
      bar.stepTo(Math.min(gates, total));
    }
  }

  private Optional<Duration> timeLeft(long done) {
    double nanosPerGate = (System.nanoTime() - startNanos) / (double) done;
    return done == 0
        ? Optional.empty()
        : Optional.of(Duration.ofNanos((long) (nanosPerGate * (total - done))));
  }

  private void draw(String line) {
    if (System.nanoTime() - startNanos > PATIENCE_NANOS) {
      screen.print("\r" + line + ERASE_TO_END);
      screen.flush();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      // This waits for a last drawing on the bar's own thread.
      bar.close();
      draw("");
    }
    screen.close();
  }
}
