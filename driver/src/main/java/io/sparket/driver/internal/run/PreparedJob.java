package io.sparket.driver.internal.run;

import io.sparket.driver.RunOptions;
import io.sparket.driver.internal.batch.Batches;
import io.sparket.driver.internal.checkpoint.CallLog;
import io.sparket.driver.internal.checkpoint.Checkpoints;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.placement.Simulators;
import io.sparket.driver.internal.placement.StateSize;
import io.sparket.driver.internal.settings.FirstFormatJob;
import io.sparket.driver.internal.state.SavedState;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.engine.DryRun;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.library.input.Source;
import io.sparket.library.internal.method.Computation;
import io.sparket.library.internal.method.Conditions;
import io.sparket.library.internal.method.Findings;
import io.sparket.library.internal.method.JobReport;
import io.sparket.library.internal.method.Outline;
import io.sparket.library.internal.method.Refuse;
import io.sparket.library.internal.method.SectorUse;
import io.sparket.library.internal.method.Seeds;
import io.sparket.library.internal.method.SuppliedHost;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.job.Job;
import io.sparket.library.job.Report;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A job with the states and checkpoints of its run, all checked before any work starts. */
public final class PreparedJob {
  private static final Duration USUAL_INTERVAL = Duration.ofMinutes(10);

  private final Computation computation;
  private final Outline outline;
  private final RunOptions options;
  private final boolean needsSpark;
  private final boolean savesSector;
  private final Optional<SavedState> first;
  private final Optional<SectorUse> fromLoaded;
  private Optional<Location> target = Optional.empty();
  private Optional<Checkpoints> checkpoints = Optional.empty();
  private @Nullable StateSize size;

  private PreparedJob(Job job, RunOptions options, FileLayer files, boolean planning) {
    this.options = options;
    computation = check(job, options, planning);
    outline = computation.outline();
    needsSpark =
        Stream.concat(options.loadState().stream(), options.saveState().stream())
            .map(files::location)
            .anyMatch(SavedState::needsSpark);
    savesSector =
        options.saveState().map(files::location).map(SavedState::takesSector).orElse(true);
    first = options.loadState().map(uri -> SavedState.open(files.location(uri), outline.qubits()));
    first.ifPresent(this::requireFits);
    fromLoaded =
        first
            .flatMap(SavedState::inSector)
            .flatMap(saved -> LoadedSector.use(job, saved, conditions(options, planning)));
  }

  /** Checks a job against its options, and touches no file. */
  public static Computation check(Job job, RunOptions options, boolean planning) {
    Refuse.when(
        options.checkpointEvery().isPresent() && options.checkpoint().isEmpty(),
        "checkpoint-every",
        "`checkpoint-every` needs `checkpoint` FOLDER");
    boolean loads = options.loadState().isPresent();
    boolean saves = options.saveState().isPresent();
    Refuse.when(
        job.qubits() > Simulator.MAX_QUBITS && (loads || saves),
        loads ? "load-state" : "save-state",
        "a saved state has at most "
            + Simulator.MAX_QUBITS
            + " qubits, but the register has "
            + job.qubits()
            + "; declare fewer");
    return Computation.of(job, conditions(options, planning));
  }

  private static Conditions conditions(RunOptions options, boolean planning) {
    return new Conditions(
        options.precision(),
        options.loadState().isPresent(),
        options.saveState().isPresent(),
        planning);
  }

  /** Returns a job that starts from the loaded state's shape, and writes nothing. */
  public static PreparedJob forPlanning(Job job, RunOptions options, FileLayer files) {
    return new PreparedJob(job, options, files, true);
  }

  /**
   * Returns a job that is ready to run.
   *
   * @param sources where the names of files in a checkpoint of the first format lead
   */
  public static PreparedJob of(
      Job job, RunOptions options, FileLayer files, Function<String, Source> sources) {
    PreparedJob prepared = new PreparedJob(job, options, files, false);
    prepared.outline.warnings().forEach(options.warnings());
    prepared.target = options.saveState().map(files::location);
    prepared.target.ifPresent(location -> SavedState.requireSavable(location, job.qubits()));
    prepared.checkpoints =
        options.checkpoint().map(uri -> prepared.checkpoints(files.location(uri), job, sources));
    return prepared;
  }

  private void requireFits(SavedState state) {
    int saved = state.embedding().width();
    int qubits = outline.qubits();
    // Padding unasked would hide a wrong file.
    Refuse.when(
        saved > qubits || (saved < qubits && !outline.widened()),
        "load-state",
        "`load-state` has %s, but the register has %d; if that is meant, give `qubits` %d"
            .formatted(Wording.count(saved, "qubit"), qubits, Math.max(saved, qubits)));
  }

  private Checkpoints checkpoints(Location folder, Job job, Function<String, Source> sources) {
    UnaryOperator<Map<String, String>> ofFirstFormat =
        pairs ->
            identity(
                check(FirstFormatJob.read(pairs, job, sources), options, false),
                pairs.getOrDefault("--precision", "absent"),
                Optional.ofNullable(pairs.get("the checksum of --load-state")));
    Map<String, String> identity =
        identity(
            computation,
            Wording.spelling(options.precision().name()),
            first.map(SavedState::identity));
    return new Checkpoints(folder, identity, ofFirstFormat, options.seed(), options.warnings());
  }

  private static Map<String, String> identity(
      Computation computation, String precision, Optional<String> loaded) {
    Map<String, String> identity = new TreeMap<>(computation.identity());
    identity.put("precision", precision);
    loaded.ifPresent(checksum -> identity.put("load-state", "#" + checksum));
    return identity;
  }

  public RunOptions options() {
    return options;
  }

  public Outline outline() {
    return outline;
  }

  /** Tells whether a state that it loads or saves needs a simulator on Spark. */
  public boolean needsSpark() {
    return needsSpark;
  }

  /**
   * Returns how it would run on the sector engine, unless one of its files needs the full engine.
   */
  public Optional<SectorUse> inSector() {
    if (!savesSector || checkpoints.filter(Checkpoints::needFullEngine).isPresent()) {
      return Optional.empty();
    }
    return first.isPresent() ? fromLoaded : computation.inSector();
  }

  /** Returns the sector that some simulators store, if any. */
  private Optional<SectorSpace> sectorOf(Simulators simulators) {
    if (inSector().isEmpty()) {
      return Optional.empty();
    }
    try (ExtendedSimulator unused =
        simulators.create(SimulatorOptions.defaults().withPrecision(options.precision()))) {
      return unused.sector();
    }
  }

  /** Follows the job without amplitudes, once. */
  public StateSize size() {
    if (size == null) {
      DryRun dryRun = new DryRun();
      computation.occupy(hostOfShapes(() -> dryRun));
      size = new StateSize(outline.simulatedQubits(), dryRun.peakBits());
    }
    return size;
  }

  /** Tells whether its states fit in this much memory. */
  public boolean fitsIn(double bytes) {
    return HeapRoom.stateBytes(outline.simulatedQubits(), options.precision()) <= bytes
        || HeapRoom.stateBytes(size().bits(), options.precision()) <= bytes;
  }

  /** Returns the statistics of a run on simulators that hold no amplitudes. */
  public Statistics count(Supplier<Simulator> simulators) {
    SuppliedHost host = hostOfShapes(simulators);
    computation.run(host);
    return host.totals();
  }

  private SuppliedHost hostOfShapes(Supplier<Simulator> simulators) {
    return new SuppliedHost(
        simulators,
        simulator -> simulator.load(first.orElseThrow().embedding(), (shard, at) -> {}));
  }

  /** Runs the job, which has taken some nanoseconds already. */
  public Report run(Simulators simulators, long earlierNanos) {
    long start = System.nanoTime() - earlierNanos;
    long seed =
        checkpoints.map(Checkpoints::seed).orElseGet(() -> options.seed().orElseGet(Seeds::drawn));
    checkpoints.ifPresent(kept -> kept.runIn(sectorOf(simulators)));
    Optional<Batches> batches =
        outline.sideBySide()
            ? simulators.batches().filter(some -> fitsIn(some.stateBytes()))
            : Optional.empty();
    Function<Optional<CallLog>, Report> attempt =
        log -> {
          RunHost host = new RunHost(simulators, batches, options, seed, first, target, log);
          Findings findings = computation.run(host);
          log.ifPresent(CallLog::finish);
          Long shownSeed = outline.random() || options.seed().isPresent() ? seed : null;
          Long skipped = log.flatMap(CallLog::resumedAtGate).orElse(null);
          return JobReport.of(
              outline, findings, host.totals(), shownSeed, skipped, System.nanoTime() - start);
        };
    return checkpoints.isEmpty()
        ? attempt.apply(Optional.empty())
        : checkpoints
            .get()
            .run(
                options.checkpointEvery().orElse(USUAL_INTERVAL),
                log -> attempt.apply(Optional.of(log)));
  }
}
