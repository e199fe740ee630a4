package io.sparket.driver;

import io.sparket.driver.internal.cli.Cli;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of {@code bin/sparket} and of the jar for {@code spark-submit}. */
public final class Main {
  private Main() {}

  /** Runs one command. The exit code is 0 when done, 2 for a refusal and 1 for anything else. */
  public static void main(String[] args) {
    // Not System.out, which hides failed writes.
    int exitCode = Cli.execute(args, new FileOutputStream(FileDescriptor.out), System.err);
    // Cluster managers take an explicit exit, even with 0, for a failure.
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }
}
