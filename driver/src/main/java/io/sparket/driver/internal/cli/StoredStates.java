package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.job.Ends;
import io.sparket.driver.internal.job.Job;
import io.sparket.driver.internal.job.ResumableJob;
import io.sparket.driver.internal.state.Checkpoints;
import io.sparket.driver.internal.state.ResumableSimulator;
import io.sparket.driver.internal.state.SavedState;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.engine.DryRun;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.library.internal.text.Wording;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gives a job the states and checkpoints that its flags name. All is checked before it starts. */
final class StoredStates {
  private StoredStates() {}

  /** A job, and the seed that it must run with. */
  record Attached(Job job, long seed) {}

  static Attached attach(Job job, long seed, SimulationCommand command) {

    StateFlags flags = command.states;
    Duration interval = flags.interval();
    requireSparkForTables(command);
    FileLayer files = command.resources.files();
    Optional<SavedState> first = first(job, command);
    Optional<Location> target = Optional.ofNullable(flags.save).map(files::location);
    target.ifPresent(location -> SavedState.requireSavable(location, job.qubits()));
    Job ended =
        job.withEnds(
            new Ends(
                first.map(state -> simulator -> load(state, simulator)),
                target.map(location -> simulator -> save(location, simulator))));
    if (flags.checkpoint == null) {
      return new Attached(ended, seed);
    }
    Map<String, String> traits =
        JobTraits.of(command.spec, job, command.resources.precision(), command.input());

    first.ifPresent(state -> traits.put("the checksum of --load-state", state.identity()));
    Checkpoints checkpoints =
        new Checkpoints(
            files.location(flags.checkpoint),
            traits,
            command.queries.seed(),
            seed,
            command.terminal::warn);
    return new Attached(new ResumableJob(ended, checkpoints, interval), checkpoints.seed());
  }

  /**
   * Returns a job for planning alone: it starts from the loaded state's shape and writes nothing.
   */
  static Job planned(Job job, SimulationCommand command) {
    // The printed command must not be refused for a slip that shows already.
    command.states.interval();
    requireSparkForTables(command);
    if (command.states.load == null) {
      return job;
    }
    Embedding shape = first(job, command).orElseThrow().embedding();
    Consumer<Simulator> preparation =
        simulator -> ExtendedSimulator.of(simulator).load(shape, (shard, first) -> {});
    return job.withEnds(new Ends(Optional.of(preparation), Optional.empty()));
  }

  private static Optional<SavedState> first(Job job, SimulationCommand command) {
    StateFlags flags = command.states;
    if (job.qubits() > Simulator.MAX_QUBITS && (flags.load != null || flags.save != null)) {
      throw new RefusalException(
          "a saved state has at most %d qubits, but the register has %d; declare fewer"
              .formatted(Simulator.MAX_QUBITS, job.qubits()));
    }
    Optional<SavedState> first =
        Optional.ofNullable(flags.load)
            .map(uri -> SavedState.open(command.resources.files().location(uri), job.qubits()));
    first.ifPresent(state -> requireFits(state, job, command.register));
    return first;
  }

  private static void requireSparkForTables(SimulationCommand command) {
    if (Stream.of(command.states.load, command.states.save)
        .filter(Objects::nonNull)
        .map(command.resources.files()::location)
        .anyMatch(SavedState::needsSpark)) {
      command.resources.requireSpark();
    }
  }

  private static void requireFits(SavedState state, Job job, RegisterFlags register) {
    if (register.initial != null) {
      throw new RefusalException("--load-state and --initial both set the first state; drop one");
    }
    int saved = state.embedding().width();
    // Padding unasked would hide a wrong file.
    if (saved > job.qubits() || (saved < job.qubits() && register.qubits == null)) {
      throw new RefusalException(
          "--load-state has %s, but the register has %d; if that is meant, give --qubits %d"
              .formatted(
                  Wording.count(saved, "qubit"), job.qubits(), Math.max(saved, job.qubits())));
    }
  }

  private static void load(SavedState state, Simulator simulator) {
    if (simulator instanceof DryRun dryRun) {
      dryRun.load(state.embedding(), (shard, first) -> {});
    } else if (simulator instanceof ResumableSimulator resumable) {
      resumable.load(state);
    } else {
      state.loadInto(ExtendedSimulator.of(simulator));
    }
  }

  private static void save(Location location, Simulator simulator) {
    if (simulator instanceof ResumableSimulator resumable) {
      // If saving fails, a rerun then has nothing else to redo.
      SavedState.save(resumable.finish(), location);
    } else if (!(simulator instanceof DryRun)) {
      SavedState.save(ExtendedSimulator.of(simulator), location);
    }
  }
}
