package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.placement.Submission;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;

/** Progress as lines for a batch log, which grow rarer as the job goes on. */
final class ProgressLog implements ProgressDisplay {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long SHORTEST_GAP = Duration.ofSeconds(2).toNanos();
  private static final long LONGEST_GAP = Duration.ofMinutes(1).toNanos();
  private static final long LOOK_MILLIS = 500;

  private final Terminal terminal;
  private final LongSupplier nanoClock;
  private final Timer timer = new Timer("sparket-progress", /* isDaemon= */ true);
  private String unit = "";
  private Pace pace = new Pace();
  private long start;
  private long unitStart;
  private long nextLine;
  private long logged;

  /** Stays silent until the job has taken as long as {@code patience}. */
  ProgressLog(Terminal terminal, Duration patience, LongSupplier nanoClock) {
    this.terminal = terminal;
    this.nanoClock = nanoClock;
    this.nextLine = patience.toNanos();
  }

  /** A timer writes the lines: the first of a stage's many reports would be stale at once. */
  static ProgressLog start(Terminal terminal) {
    ProgressLog log =
        new ProgressLog(
            terminal, Submission.isSubmitted() ? Duration.ZERO : PATIENCE, System::nanoTime);
    TimerTask look =
        new TimerTask() {
          @Override
          public void run() {
            log.writeIfDue();
          }
        };
    log.timer.schedule(look, LOOK_MILLIS, LOOK_MILLIS);
    return log;
  }

  @Override
  public synchronized void reached(String counted, long done, long total) {
    long now = nanoClock.getAsLong();
    if (!counted.equals(unit) || done < pace.done()) {
      start = unit.isEmpty() ? now : start;
      unitStart = now;
      unit = counted;
      pace = new Pace();
      logged = 0;
    }
    pace.reached(done, total, now - unitStart);
  }

  synchronized void writeIfDue() {
    long done = pace.done();
    long total = pace.total();
    long now = nanoClock.getAsLong();
    long elapsed = now - start;
    boolean lastLine = done == total && logged > 0;
    if (done <= logged || (elapsed < nextLine && !lastLine)) {
      return;
    }
    logged = done;
    nextLine = elapsed + Math.max(SHORTEST_GAP, Math.min(elapsed / 4, LONGEST_GAP));
    String count =
        total == 0
            ? done + " " + unit
            : done + " of " + total + " " + unit + " (" + (long) (100.0 * done / total) + "%)";
    String left =
        pace.timeLeft(now - unitStart).map(time -> ", about " + clock(time) + " left").orElse("");
    terminal.note(count + " in " + clock(Duration.ofNanos(elapsed)) + (done >= total ? "" : left));
  }

  private static String clock(Duration time) {
    return "%d:%02d:%02d".formatted(time.toHours(), time.toMinutesPart(), time.toSecondsPart());
  }

  @Override
  public void close() {
    timer.cancel();
    writeIfDue();
  }
}
