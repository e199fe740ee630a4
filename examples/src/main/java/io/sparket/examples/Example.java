package io.sparket.examples;

import io.sparket.library.Machine;
import java.io.PrintStream;
import java.util.List;

/** A program that {@code bin/sparket example NAME} runs, in this process or on Spark. */
public interface Example {
  /** Returns the name on the command line. */
  String name();

  /** Returns one line that says what it does and which arguments it takes. */
  String summary();

  /**
   * Runs on a machine that the caller closes.
   *
   * @throws IllegalArgumentException if an argument is bad; the launcher adds the summary to it
   */
  void run(Machine machine, List<String> args, PrintStream out);
}
