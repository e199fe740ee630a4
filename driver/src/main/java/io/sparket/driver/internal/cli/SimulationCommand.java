package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.console.Progress;
import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.evolution.Seeds;
import io.sparket.driver.internal.files.Destination;
import io.sparket.driver.internal.files.PlotFile;
import io.sparket.driver.internal.job.Answers;
import io.sparket.driver.internal.job.Job;
import io.sparket.driver.internal.job.Tasks;
import io.sparket.driver.internal.placement.Engine;
import io.sparket.driver.internal.placement.EngineFlags;
import io.sparket.driver.internal.placement.Placement;
import io.sparket.driver.internal.placement.StateSize;
import io.sparket.driver.internal.report.Report;
import io.sparket.driver.internal.report.ReportPlot;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.input.Source;
import io.sparket.library.internal.hamiltonian.HamiltonianName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every simulating verb does: check everything, place the job, run it, and report. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    separator = " ",
    footerHeading = "%nExamples:%n")
abstract class SimulationCommand implements Callable<Integer> {
  static final String WORDS =
      "--observe takes these words: magnetisation, staggered-magnetisation, sites and correlations,"
          + " each also with -x or -y";

  // Lower orders are left for a verb's own groups.
  @ArgGroup(validate = false, order = 3, heading = "%nWhat to report:%n")
  QueryFlags queries = new QueryFlags();

  @ArgGroup(validate = false, order = 4, heading = "%nOutput:%n")
  OutputFlags output = new OutputFlags();

  @ArgGroup(validate = false, order = 5, heading = "%nThe register:%n")
  RegisterFlags register = new RegisterFlags();

  @ArgGroup(validate = false, order = 6, heading = "%nWhere to run:%n")
  EngineFlags resources = new EngineFlags();

  @ArgGroup(validate = false, order = 7, heading = "%nSaved states and checkpoints:%n")
  StateFlags states = new StateFlags();

  @ArgGroup(validate = false, order = 8, heading = "%nReading files:%n")
  HamiltonianFlags reading = new HamiltonianFlags();

  /** Where the names of inputs lead. */
  Function<String, Source> sources = name -> resources.files().source(name);

  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  CommandSpec spec;

  final Terminal terminal;

  SimulationCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the file that the verb works on. */
  abstract Source input();

  /** Returns the verb's own files, which no output may replace. */
  List<Source> inputs() {
    return List.of(input());
  }

  /** Returns the files among some names, which may also be models. */
  final List<Source> files(List<String> names) {
    return names.stream()
        .flatMap(name -> HamiltonianName.parse(name, sources).file().stream())
        .toList();
  }

  /** Reads a file or builds a model. */
  final Hamiltonian operator(String name) {
    return reading.read(HamiltonianName.parse(name, sources), terminal);
  }

  /** Reads the input and checks the flags against it. */
  abstract Job job();

  /** Returns the job, and warns of flags that had no part in it. */
  final Job prepare() {
    Job job = job();
    reading.warnIfUnused(terminal);
    return job;
  }

  @Override
  public Integer call() throws IOException {
    resources.check(terminal);
    List<Source> inputs = new ArrayList<>(files(queries.operators));
    inputs.addAll(inputs());
    output.requireApartFrom(states.places());
    Destination destination = output.destination(terminal, resources.files(), inputs);
    Optional<PlotFile> picture = output.plotFile(resources.files());
    picture.ifPresent(file -> file.requireWritable(inputs));
    Report report = simulate(prepare());
    destination.write(stream -> output.format().write(report, stream));
    if (picture.isPresent()) {
      String title = spec.name() + " " + spec.positionalParameters().get(0).getValue();
      picture.get().write(ReportPlot.of(report, title, terminal));
    }
    return 0;
  }

  private Report simulate(Job job) {
    long seed = queries.seed().orElseGet(Seeds::drawn);
    if (states.isEmpty()) {
      return simulate(job, seed);
    }
    StoredStates.Attached attached = StoredStates.attach(job, seed, this);
    return simulate(attached.job(), attached.seed());
  }

  private Report simulate(Job job, long seed) {
    SimulatorOptions options =
        SimulatorOptions.defaults().withPrecision(resources.precision()).withSeed(seed);
    long planningStart = System.nanoTime();
    Placement placement = Placement.choose(job, resources, terminal);
    long planning = System.nanoTime() - planningStart;
    try (Engine engine = placement.start(resources, terminal);
        Progress progress = Progress.of("gates", job.gates(), terminal)) {
      SimulatorOptions watched = options.withProgress(progress::reached);
      long start = System.nanoTime();
      Supplier<Simulator> simulators = () -> engine.simulator(watched);
      Optional<Tasks> tasks = tasks(job, engine);
      Answers answers = tasks.isPresent() ? job.run(simulators, tasks.get()) : job.run(simulators);
      double seconds = (planning + System.nanoTime() - start) / 1e9;
      boolean showSeed = job.random() || queries.seed().isPresent();
      return new Report(
          job.qubits(), showSeed ? OptionalLong.of(seed) : OptionalLong.empty(), answers, seconds);
    }
  }

  /** Independent runs go side by side, unless the user asks for each state to be split. */
  private Optional<Tasks> tasks(Job job, Engine engine) {
    if (!job.hasIndependentRuns() || resources.partitions().isPresent()) {
      return Optional.empty();
    }
    double bytes = HeapRoom.stateBytes(StateSize.of(job).bits(), resources.precision());
    return engine.tasks(bytes, resources.precision());
  }
}
