package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.driver.internal.placement.Placement;
import io.sparket.driver.internal.placement.RunSite;
import io.sparket.driver.internal.placement.Simulators;
import io.sparket.driver.internal.settings.RunSettings;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.internal.method.Seeds;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The verb {@code example}. */
final class ExampleCommand extends VerbCommand {
  private final List<ExampleProgram> programs;
  private final PositionalParamSpec name;
  private final PositionalParamSpec arguments;

  ExampleCommand(Terminal terminal, List<ExampleProgram> programs) {
    super(
        terminal,
        "example",
        "Run an example program; with no name, list them.",
        "[NAME] [ARGS...] [OPTIONS]",
        List.of(RunSettings.SEED, RunSettings.PLACE),
        "  sparket example h2 --seed 7",
        "  sparket example teleport --partitions 2");
    this.programs = programs;
    name = parameter("NAME", "0..1", "Which example.");
    arguments = parameter("ARGS", "0..*", "Its own arguments.");
  }

  @Override
  public Integer call() throws IOException {
    if (programs.isEmpty()) {
      throw new RefusalException(
          "this jar holds no examples; run 'bin/sparket example' in a clone of the project");
    }
    RunSite site = site();
    PrintStream out = new PrintStream(terminal.out(), true, UTF_8);
    if (name.stringValues().isEmpty()) {
      list(out);
    } else {
      run(find(name.getValue()), site, out);
    }
    if (out.checkError()) {
      throw new IOException("cannot write to standard output");
    }
    return 0;
  }

  private void list(PrintStream out) {
    int width = programs.stream().mapToInt(program -> program.name().length()).max().orElseThrow();
    for (ExampleProgram program : programs) {
      out.println(
          program.name() + " ".repeat(width + 2 - program.name().length()) + program.summary());
    }
  }

  private ExampleProgram find(String wanted) {
    for (ExampleProgram program : programs) {
      if (program.name().equals(wanted)) {
        return program;
      }
    }
    String names = programs.stream().map(ExampleProgram::name).collect(Collectors.joining(", "));
    throw new RefusalException("there is no example '" + wanted + "'; choose one of " + names);
  }

  private void run(ExampleProgram program, RunSite site, PrintStream out) {
    OptionalLong seed = site.options().seed();
    long chosen = seed.orElseGet(Seeds::drawn);
    SimulatorOptions options =
        SimulatorOptions.defaults().withPrecision(site.options().precision()).withSeed(chosen);
    try (Simulators simulators = Placement.asAsked(site).start(site, terminal::note);
        Simulator simulator = simulators.create(options)) {
      program.body().run(simulator, List.copyOf(arguments.stringValues()), out);
    } catch (IllegalArgumentException rejected) {
      // An example has no input but its arguments, so the library has rejected one of them.
      throw new RefusalException(
          "%s%n%s: %s".formatted(rejected.getMessage(), program.name(), program.summary()),
          rejected);
    }
    if (seed.isEmpty()) {
      terminal.note("--seed " + chosen + " repeats this run");
    }
  }
}
