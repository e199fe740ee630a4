package io.sparket.driver.internal.cli;

import io.sparket.driver.ClusterShape;
import io.sparket.driver.Plan;
import io.sparket.driver.internal.files.Destination;
import io.sparket.driver.internal.placement.Planner;
import io.sparket.driver.internal.placement.RunSite;
import io.sparket.driver.internal.report.PlanReport;
import io.sparket.driver.internal.report.ReportFormat;
import io.sparket.driver.internal.settings.RunSettings;
import io.sparket.driver.internal.settings.Verb;
import io.sparket.kernels.RefusalException;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;

/** The verb {@code plan}. */
final class PlanCommand extends VerbCommand {
  PlanCommand(Terminal terminal) {
    super(
        terminal,
        "plan",
        "Say what a job would take, and how to submit it.",
        "VERB FILE [the verb's flags] [OPTIONS]",
        List.of(RunSettings.CLUSTER),
        "  sparket plan run examples/ghz.qasm --partitions 4",
        "  sparket plan evolve ising:sites=40 --time 1 --steps 10 --master yarn \\",
        "      --executors 128 --executor-cores 32 --executor-memory 200g");
    spec.parser().unmatchedArgumentsAllowed(true);
  }

  /** Writes no file: {@code --output} belongs to the job, whose earlier results it may hold. */
  @Override
  public Integer call() throws IOException {
    List<String> arguments = spec.commandLine().getUnmatchedArguments();
    if (arguments.isEmpty() || !Verb.names().contains(arguments.get(0))) {
      throw new RefusalException(
          "plan takes a job of run, evolve or ground, as in 'sparket plan run FILE'; for a sweep, plan its largest point");
    }
    JobCommand verb = JobCommand.of(Verb.named(arguments.get(0)), terminal);
    Cli.configured(new CommandLine(verb.spec))
        .setCommandName("sparket " + arguments.get(0))
        .parseArgs(arguments.subList(1, arguments.size()).toArray(String[]::new));
    RunSite site = verb.site();
    ReportFormat format = new OutputFlags(verb.settings()).askedFormat().orElse(ReportFormat.TABLE);
    ClusterShape cluster = RunSettings.CLUSTER.apply(ClusterShape.any(), settings());
    Plan plan = new Planner(verb.reader(site).job(), site, arguments).plan(cluster);
    Destination.of(terminal.out())
        .write(out -> PlanReport.write(plan, Terminal::asFlags, format, out));
    return 0;
  }
}
