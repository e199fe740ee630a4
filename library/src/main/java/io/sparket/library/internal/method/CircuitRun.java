package io.sparket.library.internal.method;

import io.sparket.kernels.Simulator;
import io.sparket.library.circuit.Circuit;
import io.sparket.library.circuit.RunRequest;
import io.sparket.library.circuit.RunResult;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

/** Runs a circuit and reads its final states. */
public record CircuitRun(
    Circuit circuit, Outputs outputs, JobSettings settings, Conditions conditions)
    implements Computation {
  /** Returns the checked computation. */
  public static Computation of(Circuit given, JobSettings settings, Conditions conditions) {
    int qubits = settings.width(given.qubits());
    Circuit circuit = qubits == given.qubits() ? given : given.withQubits(qubits);
    OptionalLong initial = settings.initialState(qubits, conditions);
    if (initial.isPresent()) {
      circuit = circuit.withInitialState(initial.getAsLong());
    }
    Outputs outputs = settings.outputs(qubits);
    Refuse.when(
        outputs.probes().energy(),
        "observe",
        "a circuit has no energy of its own; give `observable` HAMILTONIAN");
    outputs.probes().requireNoReturn();
    Refuse.when(
        !outputs.probes().entropies().isEmpty(),
        "observe",
        "entropy is for evolve and ground; drop it from `observe`");
    outputs = outputs.orUsual(given.measures() || qubits > Simulator.MAX_QUBITS);
    return new CircuitRun(
        circuit, conditions.planning() ? outputs.withOneShot() : outputs, settings, conditions);
  }

  /** Even a circuit that reports no measurement may draw numbers, to reset a qubit. */
  @Override
  public Outline outline() {
    return new Outline(
        circuit.qubits(),
        circuit.simulatedQubits(),
        settings.qubits() > 0,
        true,
        false,
        Optional.empty(),
        List.of());
  }

  @Override
  public Map<String, String> identity() {
    return outputs
        .identity("run", circuit.qubits())
        .and("initial", Objects.requireNonNullElse(settings.initial(), 0L))
        .and("circuit", "#" + Long.toHexString(circuit.fingerprint()))
        .map();
  }

  @Override
  public String layout() {
    return outputs.probes().names().toString();
  }

  @Override
  public void occupy(Host host) {
    run(host, outputs.withOneShot());
  }

  @Override
  public Findings run(Host host) {
    host.expectGates("gates", circuit.gateCount());
    return run(host, outputs);
  }

  private Findings run(Host host, Outputs asked) {
    RunRequest request = request(host, asked);
    RunResult result = host.simulate(simulator -> circuit.run(request, () -> simulator));
    double[] values = new double[result.expectations().size()];
    Arrays.setAll(values, result.expectations()::get);
    return Findings.of(result.counts(), result.amplitudes(), result.top())
        .observing(new Observed(0, asked.probes().named(values), null, Map.of()), List.of());
  }

  private RunRequest request(Host host, Outputs asked) {
    RunRequest request =
        RunRequest.empty()
            .withShots(asked.shots())
            .withAmplitudes(asked.amplitudes())
            .withTop(asked.top())
            .withObservables(
                List.copyOf(asked.probes().operators().values()), asked.probes().renamed());
    request = conditions.loadsState() ? request.withPreparation(host::loadState) : request;
    return conditions.savesState() ? request.withFinalState(host::showFinalState) : request;
  }
}
