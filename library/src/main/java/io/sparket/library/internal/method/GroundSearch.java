package io.sparket.library.internal.method;

import io.sparket.kernels.Simulator;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.internal.Fingerprint;
import io.sparket.library.internal.krylov.ShiftedOperator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** What the two searches for a ground state share: their inputs, and how they report. */
public record GroundSearch(
    Hamiltonian hamiltonian,
    ShiftedOperator operator,
    int qubits,
    OptionalLong initial,
    OptionalInt ones,
    Outputs outputs,
    boolean widened,
    Conditions conditions) {
  /** Returns the checked computation. */
  public static Computation of(
      Hamiltonian hamiltonian,
      MethodSettings method,
      JobSettings settings,
      int qubits,
      Conditions conditions) {
    Refuse.outside("qubits", qubits, 1, Simulator.MAX_QUBITS);
    OptionalInt ones = settings.chosenOnes();
    Refuse.when(
        ones.isPresent() && method.kind() != MethodKind.LANCZOS,
        "ones",
        "phase estimation keeps the ones of its first state; give `initial` in place of `ones`");
    Outputs outputs = settings.outputs(qubits);
    outputs.probes().requireNoReturn();
    GroundSearch search =
        new GroundSearch(
            hamiltonian,
            ShiftedOperator.of(hamiltonian.sum()),
            qubits,
            settings.initialState(qubits, conditions),
            ones,
            conditions.planning() && outputs.shots() > 0 ? outputs.withOneShot() : outputs,
            settings.qubits() > 0,
            conditions);
    return method.kind() == MethodKind.LANCZOS
        ? LanczosSearch.of(search, method)
        : PhaseSearch.of(search, method);
  }

  /** Tells whether the state itself is needed, which costs more than its energy. */
  boolean needsState() {
    return outputs.needState() || conditions.savesState();
  }

  /** Saving the state changes the work only if nothing else needs that state. */
  Identity identity(MethodKind method) {
    return outputs
        .identity("ground", qubits)
        .and("hamiltonian", new Fingerprint().add(hamiltonian.sum()).brief())
        .and("method", method)
        .and("save-state", needsState() && !outputs.needState() ? "given" : "absent");
  }

  /** Reads the ground state, and shows it to the host. */
  Findings read(Simulator simulator, double energy, Host host) {
    double[] values = outputs.probes().withoutEnergy().read(simulator, hamiltonian.sum(), 0);
    Findings findings = outputs.read(simulator, qubits);
    host.showFinalState(simulator);
    return findings.observing(
        new Observed(0, outputs.probes().named(values), energy, Map.of()), List.of());
  }

  /** Returns the findings of a search that built no state. */
  static Findings energyAlone(double energy) {
    return Findings.of(Map.of(), List.of(), List.of())
        .observing(new Observed(0, Map.of(), energy, Map.of()), List.of());
  }
}
