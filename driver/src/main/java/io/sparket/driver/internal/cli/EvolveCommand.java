package io.sparket.driver.internal.cli;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.generator.EvolutionUnitary;
import io.sparket.library.generator.PauliEvolutionSet;
import io.sparket.library.generator.TrotterSuzuki;
import io.sparket.library.hamiltonian.Hamiltonian;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The verb {@code evolve}. */
@Command(
    name = "evolve",
    description = "Apply exp(-iHt) by a Trotter-Suzuki formula.",
    customSynopsis = "sparket evolve HAMILTONIAN --time T --steps R [OPTIONS]",
    footer = {
      "  sparket evolve examples/ising-24.txt --time 1 --steps 10 --partitions 8",
      "  sparket evolve examples/heisenberg-4.txt --time 2 --steps 20 --order 4 \\",
      "      --initial 0101 --observe Z0 --energy"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required fields.
final class EvolveCommand extends SimulationCommand {
  /** Days of work even on one qubit: a larger count is a slip of --steps or --order. */
  private static final double MOST_GATES = 1e12;

  @Parameters(paramLabel = "HAMILTONIAN", description = "OpenFermion QubitOperator text.")
  Path file;

  @Option(
      names = "--time",
      required = true,
      paramLabel = "T",
      description = "The total time; a negative one evolves backwards.")
  double time;

  @Option(
      names = "--steps",
      required = true,
      paramLabel = "R",
      description = "The number of equal steps.")
  long steps;

  @Option(names = "--order", paramLabel = "K", description = "1 or an even number (default 2).")
  int order = 2;

  @Option(names = "--energy", description = "Report the final state's energy.")
  boolean energy;

  EvolveCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Path input() {
    return file;
  }

  @Override
  Job prepare() {
    Flags.requireRange("--steps", steps, 1, Long.MAX_VALUE);
    TrotterSuzuki formula = formula();
    Hamiltonian hamiltonian = Hamiltonian.read(file);
    hamiltonian.warnings().forEach(terminal::warn);
    PauliSum sum = hamiltonian.sum();
    requireFiniteAngles(sum);
    int qubits = register.width(Math.max(1, hamiltonian.qubits()));
    Flags.requireRange("--qubits", qubits, 1, Simulator.MAX_QUBITS);
    Questions asked = queries.questions(qubits, terminal);
    EvolutionUnitary evolution = formula.inSteps(PauliEvolutionSet.generator(sum), steps);
    return new EvolutionJob(
        qubits,
        register.initialState(qubits).orElse(0),
        targets -> evolution.evolve(time, targets),
        gateCount(sum.terms().size()),
        asked.isEmpty() && !energy ? Questions.usual(qubits, false) : asked,
        energy ? Optional.of(sum) : Optional.empty());
  }

  private TrotterSuzuki formula() {
    try {
      return TrotterSuzuki.ofOrder(order);
    } catch (IllegalArgumentException e) {
      throw new RefusalException("--order: " + e.getMessage(), e);
    }
  }

  private void requireFiniteAngles(PauliSum sum) {
    if (!Double.isFinite(time)) {
      throw new RefusalException("--time must be a finite number, but is " + time);
    }
    double norm = 0;
    for (PauliTerm term : sum.terms()) {
      norm += Math.abs(term.coefficient());
    }
    if (!Double.isFinite(2 * norm * time)) {
      throw new RefusalException(
          "--time " + time + " times the coefficients overflows; rescale the Hamiltonian");
    }
  }

  private long gateCount(int terms) {
    int recursions = order / 2 - 1;
    double sweeps = (double) steps * (order == 1 ? 1 : 2 * Math.pow(5, recursions));
    if (sweeps * Math.max(1, terms) > MOST_GATES) {
      throw new RefusalException(
          "--steps "
              + steps
              + " at --order "
              + order
              + " takes more than 10^12 gates;"
              + " use fewer steps or a lower order");
    }
    return Math.round(sweeps * terms);
  }
}
