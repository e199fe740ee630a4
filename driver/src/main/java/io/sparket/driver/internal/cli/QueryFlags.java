package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.console.Flags;
import io.sparket.driver.internal.job.Observables;
import io.sparket.driver.internal.job.Questions;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to report. */
final class QueryFlags {
  private static final long MOST_SHOTS = 1_000_000_000;
  private static final int MOST_TOP = 1 << 22;

  @Option(names = "--shots", paramLabel = "N", description = "Counts of N samples.")
  @Nullable Long shots;

  @Option(names = "--seed", paramLabel = "S", description = "Seed (default: drawn and reported).")
  @Nullable Long seed;

  @Option(
      names = "--amplitudes",
      paramLabel = "I",
      split = ",",
      converter = FlagValues.Index.class,
      description = "Amplitudes by decimal index; bit q is qubit q.")
  List<Long> amplitudes = new ArrayList<>();

  @Option(names = "--top", paramLabel = "K", description = "The K likeliest basis states.")
  @Nullable Integer top;

  @Option(
      names = "--observe",
      paramLabel = "LABEL",
      description =
          "Expectation value of a Pauli string such as 'Z0 X3', or of a word below. Repeatable.")
  List<String> labels = new ArrayList<>();

  @Option(
      names = "--observable",
      paramLabel = "OPERATOR",
      description = "Expectation value of a Hamiltonian file or model. Repeatable.")
  List<String> operators = new ArrayList<>();

  OptionalLong seed() {
    return seed == null ? OptionalLong.empty() : OptionalLong.of(seed);
  }

  /** Returns what was asked, checked against a register of this many qubits. */
  Questions questions(int qubits, Function<String, Hamiltonian> reader) {
    Flags.requireRange("--shots", shots, 1, MOST_SHOTS);
    Flags.requireRange("--top", top, 1, MOST_TOP);
    Observables observables = new Observables(qubits);
    labels.forEach(observables::addLabel);
    for (String name : operators) {
      observables.addOperator(name, reader.apply(name).sum());
    }
    return new Questions(
        shots == null ? 0 : shots, indices(qubits), top == null ? 0 : top, observables);
  }

  private long[] indices(int qubits) {
    long last = qubits >= Simulator.MAX_QUBITS ? Long.MAX_VALUE : (1L << qubits) - 1;
    for (long index : amplitudes) {
      if (index < 0 || index > last) {
        throw new RefusalException(
            "--amplitudes: index "
                + index
                + " is out of range; with "
                + Wording.count(qubits, "qubit")
                + ", give decimal indices from 0 to "
                + last);
      }
    }
    return amplitudes.stream().mapToLong(Long::longValue).distinct().toArray();
  }
}
