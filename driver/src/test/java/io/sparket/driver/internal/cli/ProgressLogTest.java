package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
  /** Returns the log of a job that takes a second for each gate. */
  private static List<String> linesFor(int gates) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(err, new PrintStream(err, true, UTF_8));
    AtomicLong nanos = new AtomicLong();
    ProgressLog log = new ProgressLog(terminal, Duration.ofSeconds(30), nanos::get);
    log.reached("gates", 0, gates);
    for (int done = 1; done <= gates; done++) {
      nanos.addAndGet(1_000_000_000);
      log.reached("gates", done, gates);
      log.writeIfDue();
    }
    log.close();
    return err.toString(UTF_8).lines().toList();
  }

  @Test
  void aNewUnitCountsAfreshAndNeedsNoTotal() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong nanos = new AtomicLong();
    ProgressLog log =
        new ProgressLog(
            new Terminal(err, new PrintStream(err, true, UTF_8)), Duration.ZERO, nanos::get);
    log.reached("gates", 50, 100);
    log.writeIfDue();
    nanos.set(5_000_000_000L);
    log.reached("iterations", 3, 0);
    log.close();

    assertThat(err.toString(UTF_8).lines())
        .containsExactly(
            "sparket: 50 of 100 gates (50%) in 0:00:00", "sparket: 3 iterations in 0:00:05");
  }

  @Test
  void aQuickJobLogsNothing() {
    assertThat(linesFor(29)).isEmpty();
  }

  @Test
  void aLongJobLogsTheTimeLeftAboutOnceAMinute() {
    assertThat(linesFor(7200))
        .startsWith("sparket: 30 of 7200 gates (0%) in 0:00:30, about 1:59:30 left")
        .endsWith("sparket: 7200 of 7200 gates (100%) in 2:00:00")
        .doesNotHaveDuplicates()
        .hasSizeBetween(120, 130);
  }
}
