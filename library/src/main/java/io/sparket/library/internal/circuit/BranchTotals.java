package io.sparket.library.internal.circuit;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.Statistics;
import io.sparket.library.circuit.RunResult;
import io.sparket.library.internal.classical.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a run's queries to the final state of each branch, and adds up the totals. */
final class BranchTotals {
  /** Bounds the memory of samples, however many shots there are. */
  private static final int SHOTS_A_BATCH = 1 << 22;

  private final RunQueries queries;
  private final List<PauliSum> observables = new ArrayList<>();
  private final QubitMap qubits;
  private final @Nullable KeyFormat format;
  private final @Nullable ShotCounter counter;
  private final double[] weightedSums;
  private final List<Amplitude> amplitudes = new ArrayList<>();
  private List<Amplitude> top = List.of();
  private double totalWeight;

  private record Report(
      Map<String, Long> counts,
      List<Double> expectations,
      List<Amplitude> amplitudes,
      List<Amplitude> top,
      Statistics statistics)
      implements RunResult {}

  /** Refuses queries that do not fit the program. */
  BranchTotals(Program program, QubitMap qubits, RunQueries queries) {
    this.queries = queries;
    this.qubits = qubits;
    for (PauliSum observable : queries.observables()) {
      observables.add(qubits.of(observable, queries.observedQubits()));
    }
    if ((queries.needOneState() || queries.preparation().isPresent()) && qubits.isPacked()) {
      throw new RefusalException(
          program.name()
              + ": gates act on qubits above 62, whose basis states have no index;"
              + " ask for counts (`shots`) or expectation values (`observe`)");
    }
    for (long index : queries.amplitudes()) {
      if (index >>> qubits.count() != 0) {
        throw new RefusalException(
            "there is no amplitude "
                + index
                + " on "
                + program.qubits()
                + " qubits; give an index from 0 to "
                + ((1L << qubits.count()) - 1));
      }
    }
    format = queries.shots() > 0 ? new KeyFormat(program.code().registers()) : null;
    counter = format == null ? null : ShotCounter.of(format);
    weightedSums = new double[observables.size()];
  }

  /** Adds a finished branch, which has {@code shots} of the shots and this weight in averages. */
  void add(Simulator simulator, Memory memory, long shots, double weight) {
    totalWeight += weight;
    if (!observables.isEmpty()) {
      double[] values = simulator.expectations(observables);
      for (int i = 0; i < values.length; i++) {
        weightedSums[i] += weight * values[i];
      }
    }
    long[] indices = queries.amplitudes();
    if (indices.length > 0) {
      List<Complex> values = simulator.amplitudes(indices);
      for (int i = 0; i < indices.length; i++) {
        amplitudes.add(new Amplitude(indices[i], values.get(i)));
      }
    }
    if (queries.top() > 0) {
      top = simulator.top(queries.top());
    }
    if (format != null && counter != null) {
      count(simulator, format.cells(memory, qubits), shots, counter);
    }
  }

  private static void count(Simulator simulator, int[] cells, long shots, ShotCounter counter) {
    boolean awaitsSamples = false;
    for (int cell : cells) {
      awaitsSamples |= cell < 0;
    }
    if (!awaitsSamples) {
      counter.addKnown(cells, shots);
      return;
    }
    for (long left = shots; left > 0; left -= SHOTS_A_BATCH) {
      counter.addSamples(cells, simulator.sample((int) Math.min(left, SHOTS_A_BATCH)));
    }
  }

  RunResult result(Statistics statistics) {
    List<Double> expectations = new ArrayList<>();
    for (double sum : weightedSums) {
      expectations.add(sum / totalWeight);
    }
    return new Report(
        counter == null ? Map.of() : counter.counts(),
        List.copyOf(expectations),
        List.copyOf(amplitudes),
        List.copyOf(top),
        statistics);
  }
}
