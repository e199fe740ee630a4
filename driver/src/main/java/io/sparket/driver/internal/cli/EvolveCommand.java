package io.sparket.driver.internal.cli;

import static io.sparket.driver.internal.console.Flags.refuseIf;

import io.sparket.driver.internal.console.Flags;
import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.evolution.Cadence;
import io.sparket.driver.internal.evolution.Dynamics;
import io.sparket.driver.internal.evolution.Evolution;
import io.sparket.driver.internal.evolution.Method;
import io.sparket.driver.internal.evolution.Probes;
import io.sparket.driver.internal.evolution.Start;
import io.sparket.driver.internal.job.EvolutionJob;
import io.sparket.driver.internal.job.Job;
import io.sparket.driver.internal.job.Observables;
import io.sparket.driver.internal.job.Questions;
import io.sparket.driver.internal.job.TrajectoryJob;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.input.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The verb {@code evolve}. */
@Command(
    name = "evolve",
    description = "Apply exp(-iHt), and observe the state on the way.",
    customSynopsis = "sparket evolve HAMILTONIAN --time T (--steps R | --tolerance E) [OPTIONS]",
    footer = {
      "  sparket evolve examples/ising-24.txt --time 1 --steps 10 --partitions 8",
      "  sparket evolve ising:sites=12 --time 2 --steps 40 --every 5 \\",
      "      --observe magnetisation --observe return-probability --energy",
      "",
      SimulationCommand.WORDS + "; energy and return-probability."
    })
final class EvolveCommand extends HamiltonianCommand {
  @Option(
      names = "--time",
      required = true,
      paramLabel = "T",
      description = "The total time; a negative one evolves backwards.")
  double time;

  @Option(
      names = "--to",
      paramLabel = "HAMILTONIAN",
      description = "Change linearly into this Hamiltonian over the time.")
  @Nullable String to;

  @Option(names = "--every", paramLabel = "K", description = "Observe after each K steps.")
  @Nullable Long every;

  @Option(
      names = "--time-points",
      paramLabel = "N",
      description = "Observe at N evenly spaced times.")
  @Nullable Long timePoints;

  @Option(names = "--energy", description = "Report the energy.")
  boolean energy;

  @Option(
      names = "--trotter-error",
      description = "Report the final state's distance from the exact one.")
  boolean measuresError;

  @ArgGroup(validate = false, order = 1, heading = "%nThe method:%n")
  MethodFlags method = new MethodFlags();

  @ArgGroup(validate = false, order = 2, heading = "%nOpen systems:%n")
  NoiseFlags noise = new NoiseFlags();

  EvolveCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Source> inputs() {
    return files(to == null ? List.of(name) : List.of(name, to));
  }

  @Override
  Job job() {
    noise.check(method, time);
    method.check(resources.precision());
    Cadence cadence = cadence();
    Hamiltonian first = readForTime(name);
    Hamiltonian last = to == null ? first : readForTime(to);
    Dynamics dynamics = new Dynamics(first.sum(), to == null ? null : last.sum(), time);
    int qubits = width(Math.max(first.qubits(), last.qubits()));
    Start start =
        new Start(qubits, states.load == null ? register.startState(first, qubits, terminal) : 0);
    Questions asked = queries.questions(qubits, this::operator);
    if (energy) {
      asked.observables().addLabel(Probes.ENERGY);
    }
    boolean unobserved = asked.observables().probes().names().isEmpty();
    boolean idle = unobserved && asked.isEmpty();
    if ((cadence.isSeries() && unobserved) || (noise.isAveraged() && idle)) {
      addUsual(asked.observables());
    }
    Probes probes = asked.observables().probes();
    MethodFlags.Choice choice =
        method.choose(dynamics, cadence, noise.isAveraged(), resources.precision());
    Evolution evolution =
        new Evolution(
            start, dynamics, noise.around(choice.method()), choice.steps(), cadence, probes);
    refuseClashes(asked, probes, choice);
    if (noise.isAveraged()) {
      Method.Cost cost = evolution.checkedCost(noise.count());
      return new TrajectoryJob(evolution, cost, noise.count(), asked);
    }
    return new EvolutionJob(
        evolution,
        evolution.checkedCost(1),
        choice.search(),
        measuresError,
        idle && !cadence.isSeries() ? Questions.usual(qubits, false) : asked);
  }

  private Hamiltonian readForTime(String hamiltonian) {
    Hamiltonian read = read(hamiltonian);
    requireFinite(read, time, "--time " + time + " times the coefficients");
    return read;
  }

  private Cadence cadence() {
    refuseIf(every != null && timePoints != null, "give --every or --time-points, but not both");
    Flags.requirePositive("--every", every);
    Flags.requireRange("--time-points", timePoints, 1, Integer.MAX_VALUE);
    return new Cadence(every == null ? 0 : every, timePoints == null ? 0 : timePoints);
  }

  /** A series or an average with nothing to observe gets what a user would want to see. */
  private void addUsual(Observables observables) {
    observables.addLabel("magnetisation");
    observables.addLabel(Probes.ENERGY);
    if (states.load == null) {
      observables.addLabel(Probes.RETURN);
    }
  }

  private void refuseClashes(Questions asked, Probes probes, MethodFlags.Choice choice) {
    refuseIf(
        states.load != null && (probes.returning() || measuresError),
        "return-probability and --trotter-error compare with a basis state; give --initial in"
            + " place of --load-state");
    refuseIf(
        states.checkpoint != null && choice.search().isPresent(),
        "--checkpoint cannot resume the search of --tolerance; run a short time with --tolerance,"
            + " and give --steps in proportion");
    refuseIf(
        states.checkpoint != null && measuresError,
        "--checkpoint cannot resume --trotter-error; drop one");
    if (noise.isAveraged()) {
      refuseIf(
          asked.amplitudes().length > 0 || asked.top() > 0 || states.save != null || measuresError,
          "an average over trajectories has no single state for --amplitudes, --top, --save-state"
              + " or --trotter-error; ask for --observe or --shots");
      refuseIf(
          states.checkpoint != null,
          "--checkpoint cannot resume trajectories; run them in smaller jobs with different"
              + " seeds, or as a sweep");
    }
  }
}
