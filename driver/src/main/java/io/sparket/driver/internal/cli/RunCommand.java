package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.console.Flags;
import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.evolution.Probes;
import io.sparket.driver.internal.job.CircuitJob;
import io.sparket.driver.internal.job.Job;
import io.sparket.driver.internal.job.Questions;
import io.sparket.kernels.RefusalException;
import io.sparket.library.circuit.Circuit;
import io.sparket.library.input.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The verb {@code run}. */
@Command(
    name = "run",
    description = "Simulate a circuit.",
    footer = {
      "  sparket run examples/bell.qasm --shots 1000 --seed 7",
      "  sparket run examples/ghz.qasm --observe 'Z0 Z4' --top 2 --format json",
      "  sparket run examples/teleport.qasm --partitions 2",
      "",
      SimulationCommand.WORDS + "."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required fields.
final class RunCommand extends SimulationCommand {
  @Parameters(paramLabel = "CIRCUIT", description = "An OpenQASM 2, OpenQASM 3 or qsim file.")
  String file;

  @Option(
      names = "--input",
      paramLabel = "NAME=VALUE",
      description = "Set an input of an OpenQASM 3 circuit. Repeatable.")
  List<String> inputs = new ArrayList<>();

  RunCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Source input() {
    return sources.apply(file);
  }

  @Override
  Job job() {
    Circuit read = Circuit.read(input(), inputValues(), reading.limits());
    read.warnings().forEach(terminal::warn);
    int qubits = register.width(read.qubits());
    Circuit circuit = qubits == read.qubits() ? read : read.withQubits(qubits);
    OptionalLong initial = register.initialState(qubits);
    if (initial.isPresent()) {
      circuit = circuit.withInitialState(initial.getAsLong());
    }
    Questions asked = queries.questions(qubits, this::operator);
    Probes probes = asked.observables().probes();
    Flags.refuseIf(
        probes.energy(), "a circuit has no energy of its own; give --observable HAMILTONIAN");
    Flags.refuseIf(probes.returning(), "return-probability is for evolve; ask for --amplitudes");
    return new CircuitJob(
        circuit, asked.isEmpty() ? Questions.usual(qubits, read.measures()) : asked);
  }

  /** As with any flag, the last value for a name counts. */
  private Map<String, String> inputValues() {
    Map<String, String> values = new HashMap<>();
    for (String input : inputs) {
      String[] parts = input.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
        throw new RefusalException(
            "--input takes NAME=VALUE, such as theta=0.25, but is '" + input + "'");
      }
      values.put(parts[0].strip(), parts[1]);
    }
    return values;
  }
}
