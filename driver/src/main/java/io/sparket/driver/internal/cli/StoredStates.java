package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.state.Checkpoints;
import io.sparket.driver.internal.state.Engines;
import io.sparket.driver.internal.state.Location;
import io.sparket.driver.internal.state.ResumableSimulator;
import io.sparket.driver.internal.state.SavedState;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.engine.DryRun;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;

/** Gives a job the states and checkpoints that its flags name. All is checked before it starts. */
final class StoredStates {
  private static final String HADOOP_PREFIX = "spark.hadoop.";

  private StoredStates() {}

  /** A job, and the seed that it must run with. */
  record Attached(Job job, long seed) {}

  static Attached attach(Job job, long seed, SimulationCommand command) {
    StateFlags flags = command.states;
    Duration interval = flags.interval();
    Configuration hadoop = hadoop(command.resources);
    Function<String, Location> locate = uri -> Location.of(uri, hadoop);
    if (job.qubits() > Simulator.MAX_QUBITS && (flags.load != null || flags.save != null)) {
      throw new RefusalException(
          "a saved state has at most %d qubits, but the register has %d; declare fewer"
              .formatted(Simulator.MAX_QUBITS, job.qubits()));
    }
    Optional<SavedState> first = Optional.ofNullable(flags.load).map(locate).map(SavedState::open);
    first.ifPresent(state -> requireFits(state, job, command.register));
    Optional<Location> target = Optional.ofNullable(flags.save).map(locate);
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
        JobTraits.of(command.spec, job, command.resources.precision, command.input());
    first.ifPresent(state -> traits.put("the checksum of --load-state", state.identity()));
    Checkpoints checkpoints =
        new Checkpoints(
            locate.apply(flags.checkpoint),
            traits,
            command.queries.seed(),
            seed,
            command.terminal::warn);
    return new Attached(new ResumableJob(ended, checkpoints, interval), checkpoints.seed());
  }

  /** Returns the settings that a Spark session would have, which does not exist yet. */
  private static Configuration hadoop(EngineFlags resources) {
    Map<String, String> settings = new HashMap<>();
    for (String name : System.getProperties().stringPropertyNames()) {
      settings.put(name, System.getProperty(name));
    }
    settings.putAll(resources.settings);
    Configuration hadoop = new Configuration();
    settings.forEach(
        (name, value) -> {
          if (name.startsWith(HADOOP_PREFIX)) {
            hadoop.set(name.substring(HADOOP_PREFIX.length()), value);
          }
        });
    return hadoop;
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
              .formatted(Flags.qubits(saved), job.qubits(), Math.max(saved, job.qubits())));
    }
  }

  private static void load(SavedState state, Simulator simulator) {
    if (simulator instanceof DryRun dryRun) {
      dryRun.load(state.embedding());
    } else if (simulator instanceof ResumableSimulator resumable) {
      resumable.load(state);
    } else {
      state.loadInto(Engines.of(simulator));
    }
  }

  private static void save(Location location, Simulator simulator) {
    if (simulator instanceof ResumableSimulator resumable) {
      SavedState.save(resumable.caughtUp(), location);
    } else if (!(simulator instanceof DryRun)) {
      SavedState.save(Engines.of(simulator), location);
    }
  }
}
