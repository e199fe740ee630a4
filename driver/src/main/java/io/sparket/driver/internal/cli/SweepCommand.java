package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.files.Destination;
import io.sparket.driver.internal.files.PlotFile;
import io.sparket.driver.internal.placement.RunSite;
import io.sparket.driver.internal.report.ReportFormat;
import io.sparket.driver.internal.settings.CommonSettings;
import io.sparket.driver.internal.settings.RunSettings;
import io.sparket.driver.internal.settings.Section;
import io.sparket.driver.internal.sweep.SweepPlot;
import io.sparket.driver.internal.sweep.SweepPoints;
import io.sparket.driver.internal.sweep.SweepRun;
import io.sparket.driver.internal.sweep.SweepSummary;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.job.SettingException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The verb {@code sweep}. */
final class SweepCommand extends VerbCommand {
  private final PositionalParamSpec file;

  SweepCommand(Terminal terminal) {
    super(
        terminal,
        "sweep",
        "Run a grid of run, evolve or ground jobs, and gather one table.",
        "SPEC.yaml --output DIR [OPTIONS]",
        List.of(
            OutputFlags.section(
                "Print a summary (default), the same as JSON, or the whole table as CSV.",
                "DIR",
                "The results' folder, on any Hadoop file system.",
                "Draw the table, as SVG or PNG."),
            RunSettings.SEED,
            RunSettings.PLACE,
            new Section<>("Reading files", List.of(CommonSettings.LIMIT))),
        "  sparket sweep examples/ising-sweep.yaml --output quench --plot quench/plot.png",
        "",
        "--seed outranks the spec's seed. The same command resumes an interrupted sweep.",
        "For the spec, see docs/sweeps.md.");
    file = parameter("SPEC", "1", "A YAML file that describes the points.");
  }

  /** Returns 1 if a point failed. */
  @Override
  public Integer call() throws IOException {
    RunSite site = site();
    String name = file.getValue();
    OutputFlags output = new OutputFlags(settings());
    String folder =
        output
            .path()
            .orElseThrow(() -> new SettingException("output", "a sweep needs `output` DIR"));
    ReportFormat format = output.askedFormat().orElse(ReportFormat.TABLE);
    Optional<PlotFile> picture = output.plotFile(site.files());
    SweepPoints points = SweepPoints.read(name, settings(), site);
    SweepSummary summary;
    try (ProgressDisplay progress = ProgressDisplay.on(terminal)) {
      SweepRun run = new SweepRun(points, folder, site.with(site.options().withProgress(progress)));
      // Only now, since the plot may go into the folder.
      picture.ifPresent(plot -> plot.requireWritable(points.sources()));
      int left = points.spec().size() - run.finished();
      if (run.finished() > 0 && left > 0) {
        terminal.note(
            "resuming: " + Wording.count(run.finished(), "point") + " done, " + left + " to go");
      }
      summary = run.run();
    }
    summary.firstFailures().forEach(terminal::note);
    Destination.of(terminal.out()).write(out -> summary.write(format, out));
    if (picture.isPresent()) {
      picture
          .get()
          .write(
              SweepPlot.of(
                  summary.rows(), name.substring(name.lastIndexOf('/') + 1), terminal::warn));
    }
    return summary.failed() == 0 ? 0 : 1;
  }
}
