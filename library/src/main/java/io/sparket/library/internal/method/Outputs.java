package io.sparket.library.internal.method;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Simulator;
import io.sparket.library.internal.Fingerprint;
import io.sparket.library.internal.circuit.CountsMap;
import io.sparket.library.internal.circuit.SortedCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What to find out about the final state, checked against the register; 0 means not asked. */
record Outputs(long shots, long[] amplitudes, int top, Probes probes) {
  private static final int USUAL_SHOTS = 1024;
  private static final int USUAL_TOP = 16;

  /** Tells whether anything is asked that needs the state, which its energy may not. */
  boolean needState() {
    return shots > 0
        || amplitudes.length > 0
        || top > 0
        || !probes.operators().isEmpty()
        || !probes.entropies().isEmpty();
  }

  boolean isEmpty() {
    return !needState() && probes.names().isEmpty();
  }

  /** Returns what a user who asks for nothing would want. */
  Outputs orUsual(boolean sampled) {
    return isEmpty()
        ? new Outputs(sampled ? USUAL_SHOTS : 0, amplitudes, sampled ? 0 : USUAL_TOP, probes)
        : this;
  }

  /** One shot follows one random history, and so is enough to plan with. */
  Outputs withOneShot() {
    return new Outputs(1, amplitudes, top, probes);
  }

  /** Reads all but the observables from a final state. */
  Findings read(Simulator simulator, int qubits) {
    Map<String, Long> counts =
        shots > 0
            ? CountsMap.ofBasisStates(SortedCounts.sampled(simulator, shots), qubits)
            : Map.of();
    List<Complex> values = amplitudes.length == 0 ? List.of() : simulator.amplitudes(amplitudes);
    List<Amplitude> chosen = new ArrayList<>();
    for (int i = 0; i < amplitudes.length; i++) {
      chosen.add(new Amplitude(amplitudes[i], values.get(i)));
    }
    return Findings.of(counts, chosen, top > 0 ? simulator.top(top) : List.of());
  }

  /** Begins the identity of a job that has these outputs. */
  Identity identity(String verb, int qubits) {
    Fingerprint observed = new Fingerprint().add(probes.renamed().toString());
    probes.operators().values().forEach(observed::add);
    probes.entropies().values().forEach(part -> observed.add("entropy " + part));
    return new Identity()
        .and("verb", verb)
        .and("qubits", qubits)
        .and("shots", shots)
        .and(
            "amplitudes",
            amplitudes.length > 8
                ? new Fingerprint().add(Arrays.toString(amplitudes)).brief()
                : Arrays.toString(amplitudes))
        .and("top", top)
        .and("observe", observed.add(probes.energy() + " " + probes.returning()).brief());
  }
}
