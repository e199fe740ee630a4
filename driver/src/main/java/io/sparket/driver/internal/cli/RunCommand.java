package io.sparket.driver.internal.cli;

import io.sparket.library.circuit.Circuit;
import java.nio.file.Path;
import java.util.OptionalLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The verb {@code run}. */
@Command(
    name = "run",
    description = "Simulate a circuit.",
    footer = {
      "  sparket run examples/bell.qasm --shots 1000 --seed 7",
      "  sparket run examples/ghz.qasm --observe 'Z0 Z4' --top 2 --format json",
      "  sparket run examples/teleport.qasm --partitions 2"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required fields.
final class RunCommand extends SimulationCommand {
  @Parameters(paramLabel = "CIRCUIT", description = "An OpenQASM 2 or qsim file.")
  Path file;

  RunCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Path input() {
    return file;
  }

  @Override
  Job prepare() {
    Circuit read = Circuit.read(file);
    int qubits = register.width(read.qubits());
    Circuit circuit = qubits == read.qubits() ? read : read.withQubits(qubits);
    OptionalLong initial = register.initialState(qubits);
    if (initial.isPresent()) {
      circuit = circuit.withInitialState(initial.getAsLong());
    }
    Questions asked = queries.questions(qubits, terminal);
    return new CircuitJob(
        circuit, asked.isEmpty() ? Questions.usual(qubits, read.measures()) : asked);
  }
}
