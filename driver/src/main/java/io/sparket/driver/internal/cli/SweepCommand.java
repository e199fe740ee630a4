package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.placement.EngineFlags;
import io.sparket.driver.internal.report.ReportFormat;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The verb {@code sweep}. It holds only flags, so that asking for help loads nothing of Spark. */
@Command(
    name = "sweep",
    description = "Run a grid of run, evolve or ground jobs, and gather one table.",
    customSynopsis = "sparket sweep SPEC.yaml --output DIR [OPTIONS]",
    sortOptions = false,
    separator = " ",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sparket sweep examples/ising-sweep.yaml --output quench --plot quench/plot.png",
      "",
      "The same command resumes an interrupted sweep. For the spec, see docs/sweeps.md."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required fields.
final class SweepCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SPEC", description = "A YAML file that describes the points.")
  String file;

  @Option(
      names = "--output",
      required = true,
      paramLabel = "DIR",
      description = "The results' folder, on any Hadoop file system.")
  String output;

  @Option(names = "--seed", paramLabel = "S", description = "Seed (default: the spec's, or drawn).")
  @Nullable Long seed;

  @Option(
      names = "--format",
      paramLabel = "table|json|csv",
      description = "Print a summary (default), the same as JSON, or the whole table as CSV.")
  ReportFormat format = ReportFormat.TABLE;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the table, as SVG or PNG.")
  @Nullable String plot;

  @ArgGroup(validate = false)
  LimitFlags limits = new LimitFlags();

  @ArgGroup(validate = false, heading = "%nWhere to run:%n")
  EngineFlags resources = new EngineFlags();

  @CommandLine.Spec CommandSpec spec;

  final Terminal terminal;

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  boolean hasPrecision() {
    return spec.commandLine().getParseResult().hasMatchedOption("--precision");
  }

  @Override
  public Integer call() throws IOException {
    return new SweepRun(this).run();
  }
}
