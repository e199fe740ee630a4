package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class PaceTest {
  private static final long SECOND = 1_000_000_000;

  private final Pace pace = new Pace();

  @Test
  void gatesThatTookNoTimeDoNotShortenTheEstimate() {
    pace.reached(900, 1000, SECOND);
    assertThat(pace.timeLeft(SECOND)).isEmpty();
    for (int more = 1; more <= 10; more++) {
      pace.reached(900 + more, 1000, (1 + more) * SECOND);
    }
    assertThat(pace.timeLeft(11 * SECOND)).contains(Duration.ofSeconds(90));
  }

  @Test
  void theReportsOfAStageCountAsOne() {
    for (int done = 1; done <= 100; done++) {
      pace.reached(done, 1000, 50 * SECOND - 1000 * (100 - done));
    }
    assertThat(pace.timeLeft(50 * SECOND)).isEmpty();
    for (int done = 101; done <= 200; done++) {
      pace.reached(done, 1000, 150 * SECOND - 1000 * (200 - done));
    }
    assertThat(pace.timeLeft(160 * SECOND)).contains(Duration.ofSeconds(790));
    assertThat(pace.timeLeft(999 * SECOND)).isEmpty();
  }
}
