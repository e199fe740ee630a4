package io.sparket.driver;

import io.sparket.driver.internal.cli.Cli;
import java.util.List;

/** The entry point of {@code bin/sparket} and of the jar for {@code spark-submit}. */
public final class Main {
  private Main() {}

  /** Runs one command. The exit code is 0 when done, 2 for a refusal and 1 for anything else. */
  public static void main(String[] args) {
    int exitCode = Cli.executeAsProcess(args, List.of());
    // Cluster managers take an explicit exit, even with 0, for a failure.
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }
}
