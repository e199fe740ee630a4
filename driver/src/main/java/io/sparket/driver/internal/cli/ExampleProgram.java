package io.sparket.driver.internal.cli;

import io.sparket.kernels.Simulator;
import java.io.PrintStream;
import java.util.List;

/** One program of the verb {@code example}. The examples module supplies them. */
public record ExampleProgram(String name, String summary, Body body) {
  /** The program's work. */
  @FunctionalInterface
  public interface Body {
    void run(Simulator simulator, List<String> arguments, PrintStream out);
  }
}
