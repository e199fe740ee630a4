package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.driver.internal.Release;
import io.sparket.driver.internal.spark.UnrecoverableLossException;
import io.sparket.kernels.RefusalException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs its verb, and turns the outcome into an exit code. */
@Command(
    name = "sparket",
    description = "Simulates quantum circuits and Hamiltonians, in this process or on Spark.",
    synopsisSubcommandLabel = "VERB FILE [flags]",
    commandListHeading = "%nVerbs:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sparket run examples/bell.qasm --shots 1000",
      "  sparket evolve examples/ising-24.txt --time 1 --steps 10 --partitions 8",
      "",
      "'sparket VERB --help' lists a verb's flags."
    })
public final class Cli {
  private static final int FAILED = 1;
  private static final int REFUSED = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Cli() {}

  /** Runs one command for a {@code main} method, which may change what the whole process shares. */
  public static int executeAsProcess(String[] args, List<ExampleProgram> examples) {
    setUpProcess();
    // Not System.out, which hides failed writes.
    return execute(args, new FileOutputStream(FileDescriptor.out), System.err, examples);
  }

  static void setUpProcess() {
    // Each class that picocli looks for in vain would open all of Spark's jars.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("java.awt.headless", "true");
  }

  /** Runs one command, with results on {@code out} and all else on {@code err}. */
  public static int execute(String[] args, OutputStream out, PrintStream err) {
    return execute(args, out, err, List.of());
  }

  /** Runs one command, with these programs on offer as examples. */
  public static int execute(
      String[] args, OutputStream out, PrintStream err, List<ExampleProgram> examples) {
    Terminal terminal = new Terminal(out, err);
    try {
      String[] words = withHelpAsFlag(args);
      CommandLine line = withVerbs(words[0], terminal, examples);
      line.getCommandSpec().versionProvider(() -> new String[] {"sparket " + Release.version()});
      return configured(line)
          .setOut(new PrintWriter(out, true, UTF_8))
          .setErr(new PrintWriter(err, true, UTF_8))
          .setParameterExceptionHandler((misuse, unused) -> explain(misuse, terminal))
          .setExecutionExceptionHandler((failure, verb, parsed) -> explain(failure, terminal))
          .execute(words);
    } catch (RefusalException | OutOfMemoryError failure) {
      return explain(failure, terminal);
    }
  }

  /** No arguments, "help" and "help VERB" all ask for help. */
  private static String[] withHelpAsFlag(String[] args) {
    if (args.length > 0 && !args[0].equals("help")) {
      return args;
    }
    return args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
  }

  /** Each verb costs start-up time, so all are added only if the first word is a flag. */
  private static CommandLine withVerbs(
      String first, Terminal terminal, List<ExampleProgram> examples) {
    CommandLine line = new CommandLine(new Cli());
    for (String verb : first.startsWith("-") ? Verbs.ALL : List.of(first)) {
      line.addSubcommand(verb, Verbs.named(verb, terminal, examples).spec);
    }
    return line;
  }

  /** Has a command, and the verbs that it has by now, read their arguments in Sparket's way. */
  static CommandLine configured(CommandLine line) {

    return line.setOverwrittenOptionsAllowed(true)
        .setExpandAtFiles(false)
        .setSeparator("=")
        .setHelpFactory(Cli::help);
  }

  /** Both "--flag value" and "--flag=value" are read, and help shows the first. */
  private static CommandLine.Help help(CommandSpec command, CommandLine.Help.ColorScheme colours) {
    command.parser().separator(" ");
    return new CommandLine.Help(command, colours);
  }

  private static int explain(ParameterException misuse, Terminal terminal) {
    terminal.note(String.valueOf(misuse.getMessage()));
    UnmatchedArgumentException.printSuggestions(misuse, terminal.err());
    String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
    terminal.err().println("See '" + command + " --help'.");
    return REFUSED;
  }

  private static int explain(Throwable failure, Terminal terminal) {
    if (isExiting()) {
      terminal.note("interrupted");
      return FAILED;
    }
    // Spark wraps what its tasks throw.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof RefusalException) {
        terminal.note(String.valueOf(cause.getMessage()));
        return REFUSED;
      }
      if (cause instanceof OutOfMemoryError) {
        terminal.note("out of memory; raise --memory or --partitions, or ask for fewer results");
        return FAILED;
      }
    }
    if (failure instanceof UnrecoverableLossException
        || failure instanceof CancellationException
        || failure instanceof IOException
        || failure instanceof UncheckedIOException) {
      terminal.note(String.valueOf(failure.getMessage()));
    } else {
      terminal.note("the job failed");
      failure.printStackTrace(terminal.err());
    }
    return FAILED;
  }

  /** On Ctrl-C Spark stops under the running job, which then fails through no fault of its own. */
  private static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException shutdownInProgress) {
      return true;
    }
  }
}
