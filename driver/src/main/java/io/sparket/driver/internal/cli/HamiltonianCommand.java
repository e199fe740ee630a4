package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.console.Flags;
import io.sparket.driver.internal.console.Terminal;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.input.Source;
import io.sparket.library.internal.hamiltonian.HamiltonianName;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** What the verbs that take a Hamiltonian share. */
@SuppressWarnings("NullAway.Init") // picocli sets the required fields.
abstract class HamiltonianCommand extends SimulationCommand {
  @Parameters(
      paramLabel = "HAMILTONIAN",
      description = "A file, or a model such as ising:sites=12,h=0.5.")
  String name;

  HamiltonianCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Source input() {
    // A model gets a file that stands for it and leads to nothing.
    return HamiltonianName.parse(name, sources)
        .file()
        .orElseGet(() -> Source.of(Path.of(name.replaceAll("[^\\w.,=-]", "_"))));
  }

  /** Reads a Hamiltonian whose sums of coefficients are all finite. */
  Hamiltonian read(String hamiltonian) {
    Hamiltonian read = operator(hamiltonian);
    requireFinite(read, 1, hamiltonian + ": the sum of the coefficients");
    return read;
  }

  static void requireFinite(Hamiltonian hamiltonian, double factor, String what) {
    double norm = 0;
    for (PauliTerm term : hamiltonian.sum().terms()) {
      norm += Math.abs(term.coefficient());
    }
    if (!Double.isFinite(2 * norm * factor)) {
      throw new RefusalException(what + " overflows; rescale the Hamiltonian");
    }
  }

  /** Returns the register's width, given the qubits that the input uses. */
  int width(int used) {
    int qubits = register.width(Math.max(1, used));
    Flags.requireRange("--qubits", qubits, 1, Simulator.MAX_QUBITS);
    return qubits;
  }
}
