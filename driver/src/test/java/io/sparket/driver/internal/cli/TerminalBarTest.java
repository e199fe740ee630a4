package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TerminalBarTest {
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSlowJobShowsTheTimeLeftAndThenErasesTheBar() throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    try (ProgressDisplay progress = new TerminalBar(new PrintStream(screen, true, UTF_8), 80)) {
      progress.reached("gates", 1, 200);
      while (screen.size() == 0) {
        Thread.sleep(20);
      }
      progress.reached("gates", 2, 200);
      while (!screen.toString(UTF_8).contains("2/200")) {
        Thread.sleep(20);
      }
      progress.reached("gates", 200, 200);
    }
    assertThat(screen.toString(UTF_8))
        .containsPattern("2/200 \\(0:00:\\d\\d / \\d:\\d\\d:\\d\\d\\)")
        .contains("200/200")
        .endsWith("\r\u001b[K");
  }
}
