package io.sparket.driver.internal.cli;

import static io.sparket.driver.internal.console.Flags.refuseIf;

import io.sparket.driver.internal.console.Flags;
import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.evolution.EnergyEstimation;
import io.sparket.driver.internal.evolution.Start;
import io.sparket.driver.internal.evolution.TrotterMethod;
import io.sparket.driver.internal.job.GroundQuestions;
import io.sparket.driver.internal.job.Job;
import io.sparket.driver.internal.job.LanczosJob;
import io.sparket.driver.internal.job.PhaseEstimationJob;
import io.sparket.driver.internal.job.Questions;
import io.sparket.driver.internal.job.SampledCounts;
import io.sparket.kernels.Precision;
import io.sparket.library.hamiltonian.Electrons;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.internal.krylov.Sector;
import io.sparket.library.internal.krylov.ShiftedOperator;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The verb {@code ground}. */
@Command(
    name = "ground",
    description = "Find the lowest energy.",
    customSynopsis = "sparket ground HAMILTONIAN [OPTIONS]",
    footer = {
      "  sparket ground ising:sites=16,h=0.8 --observe correlations",
      "  sparket ground examples/heisenberg-4.txt --initial 0101 --top 4",
      "",
      "Lanczos searches the basis states that --initial can reach; else the electron",
      "number and spin that the input states; else everything.",
      "",
      SimulationCommand.WORDS + "."
    })
final class GroundCommand extends HamiltonianCommand {
  /** The values of {@code --method}. */
  enum Kind {
    LANCZOS,
    PHASE_ESTIMATION
  }

  private static final int USUAL_ITERATIONS = 2000;
  private static final int USUAL_BITS = 12;
  private static final int USUAL_RUNS = 5;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "lanczos (default) or phase-estimation.")
  Kind kind = Kind.LANCZOS;

  @Option(
      names = "--tolerance",
      paramLabel = "E",
      description = "In energy: the most residual, or the worth of the last bit.")
  @Nullable Double tolerance;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "lanczos: give up after N iterations (default 2000).")
  @Nullable Integer iterations;

  @Option(
      names = "--bits",
      paramLabel = "B",
      description = "phase-estimation: the bits to read (default 12).")
  @Nullable Integer bits;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "phase-estimation: keep the lowest of N (default 5).")
  @Nullable Integer runs;

  @Option(
      names = "--steps",
      paramLabel = "R",
      description = "phase-estimation: Trotter steps (default: measured).")
  @Nullable Long steps;

  @Option(
      names = "--order",
      paramLabel = "K",
      description = "phase-estimation: the Trotter order (default 2).")
  @Nullable Integer order;

  GroundCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Job job() {
    refuseIf(states.checkpoint != null, "--checkpoint cannot resume ground; drop it");
    Hamiltonian hamiltonian = read(name);
    int qubits = width(hamiltonian.qubits());
    Questions asked = queries.questions(qubits, this::operator);
    refuseIf(
        asked.observables().probes().returning(),
        "return-probability is for evolve; ask for --amplitudes");
    GroundQuestions questions = new GroundQuestions(qubits, asked);
    return kind == Kind.LANCZOS
        ? lanczos(hamiltonian, questions)
        : phaseEstimation(hamiltonian, questions);
  }

  private Job lanczos(Hamiltonian hamiltonian, GroundQuestions questions) {
    refuseIf(
        bits != null || runs != null || steps != null || order != null,
        "--bits, --runs, --steps and --order need --method phase-estimation");
    refuseIf(
        states.load != null,
        "Lanczos makes its own start; drop --load-state, or give --method phase-estimation");
    int limit = iterations == null ? USUAL_ITERATIONS : iterations;
    Flags.requireRange("--max-iterations", limit, 1, 100_000);
    ShiftedOperator operator = ShiftedOperator.of(hamiltonian.sum());
    boolean single = resources.precision() == Precision.SINGLE;
    double least = operator.radius() * (single ? 1e-6 : 1e-14);
    Flags.requireTolerance(tolerance, least, resources.precision());
    double residual = tolerance == null ? operator.radius() * (single ? 1e-5 : 1e-9) : tolerance;
    return new LanczosJob(
        operator, sector(hamiltonian, questions.qubits()), residual, limit, questions);
  }

  private Sector sector(Hamiltonian hamiltonian, int qubits) {
    OptionalLong initial = register.initialState(qubits);
    if (initial.isPresent()) {
      return new Sector.Reachable(initial.getAsLong());
    }
    if (hamiltonian.electrons().isEmpty()) {
      return new Sector.Everything();
    }
    long modes = (1L << hamiltonian.qubits()) - 1;
    long[] spins = {Electrons.UP_QUBITS & modes, Electrons.DOWN_QUBITS & modes};
    return new Sector.Occupations(hamiltonian.initialState(), spins);
  }

  private Job phaseEstimation(Hamiltonian hamiltonian, GroundQuestions questions) {
    refuseIf(iterations != null, "--max-iterations is for --method lanczos; give --runs");
    refuseIf(bits != null && tolerance != null, "--tolerance chooses --bits; give only one");
    ShiftedOperator operator = ShiftedOperator.of(hamiltonian.sum());
    int digits = bits == null ? USUAL_BITS : bits;
    if (tolerance != null) {
      Flags.requireTolerance(tolerance, 0, resources.precision());
      digits = EnergyEstimation.bitsFor(operator, tolerance);
    }
    Flags.requirePositive("--bits", digits);
    int count = runs == null ? USUAL_RUNS : runs;
    Flags.requireRange("--runs", count, 1, 100_000);
    Flags.requirePositive("--steps", steps);
    EnergyEstimation estimation =
        new EnergyEstimation(operator, TrotterMethod.ofOrder(order == null ? 2 : order), digits);
    estimation.checkedGates(steps == null ? 1 : steps, count);
    Start start = new Start(questions.qubits(), guess(hamiltonian, operator, questions.qubits()));
    OptionalLong given = steps == null ? OptionalLong.empty() : OptionalLong.of(steps);
    return new PhaseEstimationJob(estimation, start, given, count, questions);
  }

  private long guess(Hamiltonian hamiltonian, ShiftedOperator operator, int qubits) {
    OptionalLong initial = register.initialState(qubits);
    if (initial.isPresent() || hamiltonian.electrons().isPresent() || states.load != null) {
      return initial.orElse(hamiltonian.initialState());
    }
    long guess = EnergyEstimation.lowBasisState(operator);
    terminal.warn(
        "phase estimation finds only levels that its start overlaps; it starts from "
            + SampledCounts.bits(guess, qubits)
            + ", unless you give --initial or --load-state");
    return guess;
  }
}
