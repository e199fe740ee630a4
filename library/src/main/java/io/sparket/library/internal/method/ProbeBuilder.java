package io.sparket.library.internal.method;

import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.PauliFactor;
import io.sparket.library.internal.Masks;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns observables into the operators of one register. */
final class ProbeBuilder {
  private final int qubits;
  private final Map<String, PauliSum> sums = new LinkedHashMap<>();
  private final Map<String, Long> entropies = new LinkedHashMap<>();
  private final List<Integer> renamed = new ArrayList<>();
  private boolean energy;
  private boolean returning;

  private ProbeBuilder(int qubits) {
    this.qubits = qubits;
  }

  static Probes build(List<Quantity> quantities, int qubits) {
    ProbeBuilder builder = new ProbeBuilder(qubits);
    for (Quantity quantity : quantities) {
      if (quantity instanceof Quantity.Factors string) {
        builder.put(string.name(), PauliSum.of(builder.placed(string.factors(), string)), string);
      } else if (quantity instanceof Quantity.Sum sum) {
        builder.add(sum);
      } else if (quantity instanceof Quantity.Word word) {
        builder.add(word);
      }
    }
    return new Probes(
        builder.sums, builder.entropies, builder.renamed, builder.returning, builder.energy);
  }

  private void add(Quantity.Sum sum) {
    List<PauliTerm> terms = new ArrayList<>();
    for (PauliTerm term : sum.operator().terms()) {
      PauliString string = term.string();
      if (qubits > Simulator.MAX_QUBITS || string.support() >>> qubits != 0) {
        List<PauliFactor> factors = new ArrayList<>();
        Masks.qubits(string.support())
            .forEach(q -> factors.add(new PauliFactor(term.string().at(q), q)));
        string = placed(factors, sum);
      }
      terms.add(new PauliTerm(term.coefficient(), string));
    }
    put(sum.name(), new PauliSum(terms), sum);
  }

  private void add(Quantity.Word word) {
    if (word.meaning().hasAxis() && qubits > Simulator.MAX_QUBITS) {
      throw word.refusal(": the register is too wide for a word; name the qubits, as in 'Z0 X3'");
    }
    switch (word.meaning()) {
      case ENERGY -> energy = true;
      case ENTROPY -> {
        requireFree(word.name(), sums.containsKey(word.name()), word);
        entropies.put(word.name(), Masks.lowest(Math.min(qubits, Simulator.MAX_QUBITS) / 2));
      }
      case RETURN_PROBABILITY -> returning = true;
      case MAGNETISATION -> put(word.name(), mean(word.axis(), 1), word);
      case STAGGERED_MAGNETISATION -> put(word.name(), mean(word.axis(), -1), word);
      case SITES -> putEach(PauliString.IDENTITY, 0, word);
      case CORRELATIONS -> {
        if (qubits < 2) {
          throw word.refusal(" needs two qubits or more");
        }
        putEach(PauliString.of(word.axis(), 0), 1, word);
      }
    }
  }

  private void putEach(PauliString common, int firstQubit, Quantity.Word word) {
    for (int qubit = firstQubit; qubit < qubits; qubit++) {
      PauliString string = common.with(word.axis(), qubit);
      put(string.toString(), PauliSum.of(string), word);
    }
  }

  /** Returns the mean over the qubits, in which the odd ones have the given sign. */
  private PauliSum mean(Pauli axis, double oddSign) {
    List<PauliTerm> terms = new ArrayList<>();
    for (int qubit = 0; qubit < qubits; qubit++) {
      terms.add(
          new PauliTerm((qubit % 2 == 0 ? 1 : oddSign) / qubits, PauliString.of(axis, qubit)));
    }
    return new PauliSum(terms);
  }

  private void put(String name, PauliSum sum, Quantity owner) {
    boolean reserved = name.equals(Probes.ENERGY) || name.equals(Probes.RETURN);
    requireFree(
        name,
        reserved || entropies.containsKey(name) || !sums.getOrDefault(name, sum).equals(sum),
        owner);
    sums.put(name, sum);
  }

  private static void requireFree(String name, boolean taken, Quantity owner) {
    if (taken) {
      throw owner.refusal(
          " has the name of another observable; rename it, or for a file write ./" + name);
    }
  }

  private PauliString placed(List<PauliFactor> factors, Quantity owner) {
    PauliString string = PauliString.IDENTITY;
    for (PauliFactor factor : factors) {
      string = string.with(factor.pauli(), position(factor.qubit(), owner));
    }
    return string;
  }

  /** Returns the qubit's number in the sums, which differs only in a very wide register. */
  private int position(int qubit, Quantity owner) {
    if (qubit >= qubits) {
      throw owner.refusal(
          ": qubit "
              + qubit
              + " is outside the register of "
              + Wording.count(qubits, "qubit")
              + "; number qubits from 0, or widen the register with `qubits`");
    }
    if (qubits <= Simulator.MAX_QUBITS) {
      return qubit;
    }
    if (!renamed.contains(qubit)) {
      if (renamed.size() == Simulator.MAX_QUBITS) {
        throw owner.refusal(
            ": one run can observe at most "
                + Wording.count(Simulator.MAX_QUBITS, "qubit")
                + "; split the observables over several runs");
      }
      renamed.add(qubit);
    }
    return renamed.indexOf(qubit);
  }
}
