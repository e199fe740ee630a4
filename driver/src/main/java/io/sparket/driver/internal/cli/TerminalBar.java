package io.sparket.driver.internal.cli;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Progress as a bar, which is erased at the end. Each unit gets a new one in the same place. */
final class TerminalBar implements ProgressDisplay {
  private static final long PATIENCE_NANOS = Duration.ofMillis(500).toNanos();
  private static final int WIDEST = 100;
  private static final String ERASE_TO_END = "\u001b[K";

  private final long start = System.nanoTime();
  private final PrintStream screen;
  private final int columns;
  private String unit = "";
  private Pace pace = new Pace();
  private long unitStart;
  private @Nullable ProgressBar bar;

  /** Draws on a screen of this many columns, which it closes. */
  TerminalBar(PrintStream screen, int columns) {
    this.screen = screen;
    this.columns = Math.min(WIDEST, columns);
  }

  @Override
  public void reached(String counted, long done, long total) {
    if (bar == null || !counted.equals(unit) || done < pace.done()) {
      closeBar();
      unit = counted;
      unitStart = System.nanoTime();
      pace = new Pace();
      bar = startBar(pace, unitStart, total);
    }
    pace.reached(done, total, System.nanoTime() - unitStart);
    bar.maxHint(total > 0 ? total : -1).stepTo(done);
  }

  private ProgressBar startBar(Pace own, long since, long total) {
    return new ProgressBarBuilder()
        .setTaskName(unit)
        .setInitialMax(total > 0 ? total : -1)
        .setEtaFunction(state -> own.timeLeft(System.nanoTime() - since))
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(250)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, columns - 1))
        .build();
  }

  private void draw(String line) {
    if (System.nanoTime() - start > PATIENCE_NANOS) {
      screen.print("\r" + line + ERASE_TO_END);
      screen.flush();
    }
  }

  /** This waits for a last drawing on the bar's own thread. */
  private void closeBar() {
    if (bar != null) {
      bar.close();
    }
  }

  @Override
  public void close() {
    closeBar();
    draw("");
    screen.close();
  }
}
