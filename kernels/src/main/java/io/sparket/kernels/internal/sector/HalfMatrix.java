package io.sparket.kernels.internal.sector;

import io.sparket.kernels.internal.extension.Interval;
import java.util.Arrays;
import java.util.List;

/**
 * A sparse matrix on the patterns of half the qubits, by compressed rows. It has about the square
 * root of the entries of the whole operator.
 *
 * @param starts where the entries of each target pattern begin
 * @param sources the position of each entry's source pattern
 */
public record HalfMatrix(int[] starts, int[] sources, double[] values) {
  private static final int POWER_ITERATIONS = 40;

  /** Keeps the vector of the power iteration positive, and stops it from oscillating. */
  private static final double DAMPING = 0.1;

  /** Collects entries, one target after another. */
  static final class Builder {
    private final int[] starts;
    private int[] sources = new int[16];
    private double[] values = new double[16];
    private int size;

    Builder(int targets) {
      starts = new int[targets + 1];
    }

    /** Leaves out a zero, and a source that was not found. */
    void add(int source, double value) {
      if (source >= 0 && value != 0) {
        if (size == sources.length) {
          sources = Arrays.copyOf(sources, 2 * size);
          values = Arrays.copyOf(values, 2 * size);
        }
        sources[size] = source;
        values[size++] = value;
      }
    }

    void end(int target) {
      starts[target + 1] = size;
    }

    HalfMatrix build() {
      return new HalfMatrix(starts, Arrays.copyOf(sources, size), Arrays.copyOf(values, size));
    }
  }

  /** Returns the matrix of some moves, among which those with the same flips are neighbours. */
  static HalfMatrix of(List<HalfMove.Weighted> terms, Patterns targets, Patterns origins) {
    HalfMove.Weighted[] all = terms.toArray(HalfMove.Weighted[]::new);
    Builder builder = new Builder(targets.count());
    for (int target = 0; target < targets.count(); target++) {
      addEntries(all, targets.masks()[target], origins, builder);
      builder.end(target);
    }
    return builder.build();
  }

  private static void addEntries(
      HalfMove.Weighted[] terms, long target, Patterns origins, Builder builder) {
    double value = 0;
    for (int i = 0; i < terms.length; i++) {
      HalfMove move = terms[i].move();
      value += terms[i].weight() * move.elementInto(target);
      if (value != 0 && (i + 1 == terms.length || terms[i + 1].move().flips() != move.flips())) {
        builder.add(origins.rank(target ^ move.flips()), value);
        value = 0;
      }
    }
  }

  public int size() {
    return starts.length - 1;
  }

  /** Returns the target of each entry. */
  int[] targets() {
    int[] targets = new int[sources.length];
    for (int target = 0; target < size(); target++) {
      Arrays.fill(targets, starts[target], starts[target + 1], target);
    }
    return targets;
  }

  /** Returns the diagonal of a square matrix. */
  double[] diagonal() {
    double[] diagonal = new double[size()];
    int[] targets = targets();
    for (int entry = 0; entry < targets.length; entry++) {
      diagonal[targets[entry]] += sources[entry] == targets[entry] ? values[entry] : 0;
    }
    return diagonal;
  }

  /** Returns bounds on the eigenvalues of a square matrix. */
  Interval spectrum() {
    return new Interval(-highest(-1), highest(1));
  }

  /**
   * No eigenvalue exceeds the largest (Mv)ᵢ/vᵢ for any positive v, where M has the sizes of the
   * entries off the diagonal (Collatz and Wielandt). Power iteration finds a v for which that is
   * tight.
   */
  private double highest(int sign) {
    double[] diagonal = Arrays.stream(diagonal()).map(entry -> sign * entry).toArray();
    double least = Arrays.stream(diagonal).min().orElseThrow();
    double[] vector = new double[size()];
    Arrays.fill(vector, 1);
    double best = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < POWER_ITERATIONS && best > 0; iteration++) {
      double[] next = new double[size()];
      double ratio = 0;
      for (int target = 0; target < next.length; target++) {
        next[target] = (diagonal[target] - least) * vector[target] + sizesTimes(vector, target);
        ratio = Math.max(ratio, next[target] / vector[target]);
      }
      best = Math.min(best, ratio);
      for (int target = 0; target < next.length && ratio > 0; target++) {
        vector[target] = next[target] / ratio + DAMPING * vector[target];
      }
    }
    return least + best;
  }

  private double sizesTimes(double[] vector, int target) {
    double sum = 0;
    for (int entry = starts[target]; entry < starts[target + 1]; entry++) {
      sum += sources[entry] == target ? 0 : Math.abs(values[entry]) * vector[sources[entry]];
    }
    return sum;
  }
}
