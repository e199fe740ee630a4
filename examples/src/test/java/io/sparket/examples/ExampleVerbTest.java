package io.sparket.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.driver.internal.cli.Cli;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ExampleVerbTest {
  @Test
  void withNoNameItListsEveryExampleOnce() {
    ExampleRun run = ExampleRun.of("");
    assertThat(run.exitCode()).isZero();
    assertThat(run.out().lines().map(line -> line.split(" ")[0]))
        .doesNotHaveDuplicates()
        .containsExactlyElementsOf(Examples.ALL.stream().map(Example::name).toList());
  }

  @Test
  void anUnknownNameIsRefusedWithTheKnownOnes() {
    ExampleRun.of("teleprot").assertRefused("no example 'teleprot'", "teleport");
  }

  @Test
  void aBadArgumentIsRefusedWithTheUsage() {
    ExampleRun.of("teleport NaN").assertRefused("THETA must be a number", "[THETA=1] [PHI=0.5]");
    ExampleRun.of("teleport 1 1e999").assertRefused("PHI must be a number from -7.0 to 7.0");
    ExampleRun.of("teleport 1 2 3").assertRefused("'3' is one too many");
    ExampleRun.of("teleport --partitions 3").assertRefused("power of two");
    ExampleRun.of("teleport --sed 3").assertRefused("--seed");
  }

  @Test
  void everyExampleRefusesAWordForANumber() {
    for (Example example : Examples.ALL) {
      ExampleRun.of(example.name() + " many").assertRefused("many");
    }
  }

  @Test
  void theReportedSeedRepeatsTheRun() {
    for (int i = 0; i < 8; i++) {
      ExampleRun first = ExampleRun.of("teleport");
      String seed = first.err().replaceAll("[^0-9]", "");
      assertThat(ExampleRun.of("teleport --seed " + seed).out()).isEqualTo(first.out());
    }
  }

  @Test
  void theJarAlonePointsToTheLauncher() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args = {"example", "teleport"};
    assertThat(
            Cli.execute(args, OutputStream.nullOutputStream(), new PrintStream(err, true, UTF_8)))
        .isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("bin/sparket example");
  }
}
