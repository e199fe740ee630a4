package io.sparket.examples.internal;

import io.sparket.driver.internal.cli.Cli;
import io.sparket.driver.internal.cli.ExampleProgram;
import io.sparket.examples.Example;
import io.sparket.examples.Examples;
import io.sparket.library.Machine;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/** The command line with the examples added: what {@code bin/sparket example} starts. */
public final class ExampleMain {
  private ExampleMain() {}

  public static void main(String[] args) {
    System.exit(Cli.executeAsProcess(args, programs()));
  }

  /** Runs one command, and returns its exit code. */
  public static int execute(String[] args, OutputStream out, PrintStream err) {
    return Cli.execute(args, out, err, programs());
  }

  private static List<ExampleProgram> programs() {
    return Examples.ALL.stream().map(ExampleMain::program).toList();
  }

  private static ExampleProgram program(Example example) {
    return new ExampleProgram(
        example.name(),
        example.summary(),
        (simulator, arguments, out) -> {
          try (Machine machine = Machine.on(simulator)) {
            example.run(machine, arguments, out);
          }
        });
  }
}
