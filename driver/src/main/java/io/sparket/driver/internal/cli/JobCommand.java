package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.files.Destination;
import io.sparket.driver.internal.files.PlotFile;
import io.sparket.driver.internal.placement.RunSite;
import io.sparket.driver.internal.report.ReportFormat;
import io.sparket.driver.internal.report.ReportPlot;
import io.sparket.driver.internal.run.JobRunner;
import io.sparket.driver.internal.settings.JobReader;
import io.sparket.driver.internal.settings.RunSettings;
import io.sparket.driver.internal.settings.Section;
import io.sparket.driver.internal.settings.Verb;
import io.sparket.library.input.Source;
import io.sparket.library.job.Job;
import io.sparket.library.job.Report;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The verbs {@code run}, {@code evolve} and {@code ground}: read a job, run it, and report. */
final class JobCommand extends VerbCommand {
  private static final String WORDS =
      "--observe takes these words: magnetisation, staggered-magnetisation, sites and correlations, each also with -x or -y";

  private final Verb verb;
  private final PositionalParamSpec input;

  private JobCommand(
      Verb verb, Terminal terminal, String description, String synopsis, String... examples) {
    super(terminal, verb.toString(), description, synopsis, sections(verb), examples);
    this.verb = verb;
    input =
        verb == Verb.RUN
            ? parameter("CIRCUIT", "1", "An OpenQASM 2, OpenQASM 3 or qsim file.")
            : parameter("HAMILTONIAN", "1", "A file, or a model such as ising:sites=12,h=0.5.");
  }

  static JobCommand of(Verb verb, Terminal terminal) {
    return switch (verb) {
      case RUN ->
          new JobCommand(
              verb,
              terminal,
              "Simulate a circuit.",
              "CIRCUIT [OPTIONS]",
              "  sparket run examples/bell.qasm --shots 1000 --seed 7",
              "  sparket run examples/ghz.qasm --observe 'Z0 Z4' --top 2 --format json",
              "  sparket run examples/teleport.qasm --partitions 2",
              "",
              WORDS + ".");
      case EVOLVE ->
          new JobCommand(
              verb,
              terminal,
              "Apply exp(-iHt), and observe the state on the way.",
              "HAMILTONIAN --time T (--steps R | --tolerance E) [OPTIONS]",
              "  sparket evolve examples/ising-24.txt --time 1 --steps 10 --partitions 8",
              "  sparket evolve ising:sites=12 --time 2 --steps 40 --every 5 \\",
              "      --observe magnetisation --observe return-probability --energy",
              "",
              WORDS + "; energy and return-probability.");
      case GROUND ->
          new JobCommand(
              verb,
              terminal,
              "Find the lowest energy.",
              "HAMILTONIAN [OPTIONS]",
              "  sparket ground ising:sites=16,h=0.8 --observe correlations",
              "  sparket ground examples/heisenberg-4.txt --initial 0101 --top 4",
              "",
              "Lanczos searches the basis states that --initial can reach; else the electron",
              "number and spin that the input states; else everything.",
              "",
              WORDS + ".");
    };
  }

  private static List<Section<?>> sections(Verb verb) {
    List<Section<?>> sections = verb.sections();
    sections.add(
        sections.indexOf(RunSettings.SEED),
        OutputFlags.section(
            "Default: by --output's extension, else table.",
            "PATH",
            "Write the results to a file or a Hadoop URI.",
            "Draw the results, as SVG or PNG."));
    return sections;
  }

  /** Returns the reader of the job that was typed. */
  JobReader reader(RunSite site) {
    return new JobReader(
        verb, settingsWith(verb.input(), input.getValue()), site.files()::source, terminal::warn);
  }

  @Override
  public Integer call() throws IOException {
    RunSite site = site();
    JobReader reader = reader(site);
    OutputFlags output = new OutputFlags(settings());
    ReportFormat format = output.format();
    output.requireApart();
    List<Source> inputs = reader.inputs();
    Destination destination = output.destination(terminal, site.files(), inputs);
    Optional<PlotFile> picture = output.plotFile(site.files());
    picture.ifPresent(file -> file.requireWritable(inputs));
    Job job = reader.job();
    Report report;
    try (ProgressDisplay progress = ProgressDisplay.on(terminal)) {
      report = JobRunner.run(job, site.with(site.options().withProgress(progress)), terminal::note);
    }
    destination.write(stream -> format.write(report, stream));
    if (picture.isPresent()) {
      picture
          .get()
          .write(ReportPlot.of(report, verb + " " + input.<String>getValue(), terminal::warn));
    }
    return 0;
  }
}
