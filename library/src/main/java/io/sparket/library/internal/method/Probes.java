package io.sparket.library.internal.method;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What is read at each point of an evolution.
 *
 * @param operators the observables by name, in order
 * @param entropies the qubits of each entanglement entropy, by name
 * @param renamed the register's qubit for each qubit of the operators; empty if they are the same
 * @param returning whether to read the probability of the first basis state
 * @param energy whether to read the energy of the Hamiltonian of that point
 */
record Probes(
    Map<String, PauliSum> operators,
    Map<String, Long> entropies,
    List<Integer> renamed,
    boolean returning,
    boolean energy)
    implements Serializable {
  /** The name of the probability of the first state. */
  public static final String RETURN = "return-probability";

  /** The name of the energy. */
  public static final String ENERGY = "energy";

  /** Returns the name of each value that is read, in order. */
  public List<String> names() {
    List<String> names = new ArrayList<>(operators.keySet());
    names.addAll(entropies.keySet());
    if (energy) {
      names.add(ENERGY);
    }
    if (returning) {
      names.add(RETURN);
    }
    return names;
  }

  /** Refuses what only an evolution can answer. */
  void requireNoReturn() {
    Refuse.when(returning, "observe", "return-probability is for evolve; ask for `amplitudes`");
  }

  Probes withoutEnergy() {
    return new Probes(operators, entropies, renamed, returning, false);
  }

  /** Refuses, before the work starts, what would be too large to read from this simulator. */
  void requireReadable(ExtendedSimulator simulator) {
    entropies.values().forEach(qubits -> new Entanglement(simulator, qubits));
  }

  /** Pairs each operator's and entropy's name with its value. */
  Map<String, Double> named(double[] values) {
    Map<String, Double> named = new LinkedHashMap<>();
    Stream.concat(operators.keySet().stream(), entropies.keySet().stream())
        .forEach(name -> named.put(name, values[named.size()]));
    return named;
  }

  /** Returns the values, in the order of their names. */
  public double[] read(Simulator simulator, PauliSum hamiltonian, long firstState) {
    List<PauliSum> sums = new ArrayList<>(operators.values());
    if (energy) {
      sums.add(hamiltonian);
    }
    double[] expected = sums.isEmpty() ? new double[0] : simulator.expectations(sums);
    DoubleStream.Builder values = DoubleStream.builder();
    Arrays.stream(expected, 0, operators.size()).forEach(values);
    for (long qubits : entropies.values()) {
      ExtendedSimulator extended = ExtendedSimulator.of(simulator);
      values.add(extended.derive(qubits, new Entanglement(extended, qubits)::entropy));
    }
    Arrays.stream(expected, operators.size(), expected.length).forEach(values);
    if (returning) {
      values.add(simulator.amplitudes(firstState).get(0).absSquared());
    }
    return values.build().toArray();
  }
}
