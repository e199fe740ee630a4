package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.console.Progress;
import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.files.Destination;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.files.PlotFile;
import io.sparket.driver.internal.placement.Engine;
import io.sparket.driver.internal.placement.EngineFlags;
import io.sparket.driver.internal.placement.Placement;
import io.sparket.driver.internal.placement.SparkEngine;
import io.sparket.driver.internal.report.Row;
import io.sparket.driver.internal.sweep.Preflight;
import io.sparket.driver.internal.sweep.Solver;
import io.sparket.driver.internal.sweep.Spec;
import io.sparket.driver.internal.sweep.SpecReader;
import io.sparket.driver.internal.sweep.SweepFolder;
import io.sparket.driver.internal.sweep.SweepPlot;
import io.sparket.driver.internal.sweep.SweepRunner;
import io.sparket.driver.internal.sweep.Table;
import io.sparket.kernels.Precision;
import io.sparket.library.internal.text.SourceText;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** One run of the verb {@code sweep}: check everything, run what is missing, and publish. */
final class SweepRun {
  /** Spark's own needs and a growing state take the rest of an embedded heap. */
  private static final double HEAP_SHARE = 0.9;

  private final SweepCommand command;
  private final Terminal terminal;
  private final EngineFlags resources;
  private long sparkNanos;
  private int large;

  SweepRun(SweepCommand command) {
    this.command = command;
    this.terminal = command.terminal;
    this.resources = command.resources;
  }

  /** Returns the exit code, which is 1 if a point failed. */
  int run() throws IOException {
    resources.check(terminal);
    FileLayer files = resources.files();
    Optional<PlotFile> picture =
        Optional.ofNullable(command.plot).map(files::output).map(PlotFile::named);
    Spec spec =
        SpecReader.read(
            SourceText.read(files.source(command.file), command.limits.limits()),
            Verbs.SIMULATING,
            verb -> SweepKeys.vocabulary(verb, terminal),
            resources.precision() == Precision.SINGLE ? Map.of("precision", "single") : Map.of());
    if (command.hasPrecision() && spec.keys().contains("precision")) {
      throw spec.refusal(
          "precision", "both the spec and --precision set this", "Drop one of the two.");
    }
    long start = System.nanoTime();
    SweepInputs inputs = new SweepInputs(spec, command.file, files, command.limits.limits());
    Solver solver =
        new PointSolver(
            spec.verb(),
            inputs.arguments(SweepKeys.vocabulary(spec.verb(), terminal)),
            command.limits.settings,
            settings());
    Preflight.check(spec, inputs.files, solver);

    Location place = files.location(command.output);
    OptionalLong seed = command.seed == null ? spec.seed() : OptionalLong.of(command.seed);
    SweepFolder folder =
        SweepFolder.open(
            place,
            spec,
            new SweepFolder.Origin(seed, Cli.release(), inputs.digests(), inputs::readBy));
    // Only now, since the plot may go into the folder.
    picture.ifPresent(file -> file.requireWritable(inputs.sources));
    if (folder.finished() < spec.size()) {
      runPoints(folder, inputs, solver, spec.size() - folder.finished());
    }
    Table table = folder.publish();
    double seconds = (System.nanoTime() - start - sparkNanos) / 1e9;

    table.firstFailures().forEach(terminal::note);
    SweepReport report = new SweepReport(place, spec.size(), folder, table, large, seconds);
    Destination.of(terminal.out()).write(out -> report.write(command.format, out));
    if (picture.isPresent()) {
      String name = command.file.substring(command.file.lastIndexOf('/') + 1);
      picture.get().write(SweepPlot.of(table, name, terminal::warn));
    }
    return table.failed() == 0 ? 0 : 1;
  }

  /** Returns the settings for file systems, from spark-submit and from {@code --conf}. */
  private Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>();
    System.getProperties()
        .stringPropertyNames()
        .forEach(n -> settings.put(n, System.getProperty(n)));
    settings.putAll(resources.settings());
    settings.keySet().removeIf(name -> !name.startsWith("spark.hadoop."));
    return settings;
  }

  private void runPoints(SweepFolder folder, SweepInputs inputs, Solver solver, int pending)
      throws IOException {
    if (folder.finished() > 0) {
      terminal.note("resuming: " + folder.finished() + " points are done, " + pending + " to go");
    }
    sparkNanos -= System.nanoTime();
    try (SparkEngine spark = SparkEngine.start(resources, terminal);
        Progress progress = Progress.of("points", pending, terminal)) {
      sparkNanos += System.nanoTime();

      SweepRunner runner =
          new SweepRunner(
              spark.context(),
              folder,
              inputs.files,
              solver,
              terminal.err()::println,
              progress::reached);
      if (resources.partitions().isEmpty()) {
        runner.sideBySide(spark.cluster());
      }
      large = runner.inTurn(work -> runLarge(work, spark));
      sparkNanos -= System.nanoTime();
    }
    sparkNanos += System.nanoTime();
  }

  private List<Row> runLarge(Solver.Work work, SparkEngine spark) {
    boolean here =
        resources.runsHere()
            && resources.partitions().isEmpty()
            && work.fitsIn(HEAP_SHARE * (double) spark.cluster().heapBytes());
    Engine engine =
        here
            ? new Placement.InProcess().start(resources, terminal)
            : spark.simulators(work.bits(), work.precision());
    return work.run(engine::simulator);
  }
}
