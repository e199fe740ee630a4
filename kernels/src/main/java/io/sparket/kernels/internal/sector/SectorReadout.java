package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.query.Arrivals;
import io.sparket.kernels.internal.query.Draws;
import io.sparket.kernels.internal.query.Likeliest;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Answers questions about a state in a sector. */
record SectorReadout(SectorRows rows, SplitVector state) {
  Complex amplitude(long basisState) {
    int sign = rows.basis().storedSign(basisState);
    // Adding 0 turns −0 into 0.
    return rows.basis()
        .find(basisState)
        .map(at -> new Complex(sign * state.get(0, at) + 0.0, sign * state.get(1, at) + 0.0))
        .orElse(Complex.ZERO);
  }

  long[] sample(int shots, RandomGenerator random) {
    return Draws.sample(
        shots,
        random,
        (seed, intensity) -> {
          Arrivals all = new Arrivals();
          rows.scan(
                  state,
                  Arrivals::new,
                  (arrivals, block, row, amplitudes) ->
                      Draws.race(
                          seed,
                          intensity,
                          probabilities(block, amplitudes),
                          rows.basis().label(block, row),
                          block.columns().masks(),
                          arrivals))
              .forEach(all::addAll);
          return all;
        });
  }

  private static double[] probabilities(SectorBasis.RowBlock block, double[] amplitudes) {
    double[] probabilities = new double[block.columns().count()];
    for (int i = 0; i < probabilities.length; i++) {
      probabilities[i] =
          amplitudes[2 * i] * amplitudes[2 * i] + amplitudes[2 * i + 1] * amplitudes[2 * i + 1];
    }
    return probabilities;
  }

  List<Amplitude> top(int count) {
    PriorityQueue<Amplitude> kept = new PriorityQueue<>(Likeliest.LIKELIEST_FIRST.reversed());
    rows.scan(
        state,
        () -> kept,
        (shared, block, row, amplitudes) -> {
          rows.reorder(block, row, amplitudes);
          double[] probabilities = probabilities(block, amplitudes);
          long label = rows.basis().label(block, row);
          synchronized (kept) {
            for (int i = 0; i < probabilities.length && count > 0; i++) {
              if (probabilities[i] > 0
                  && (kept.size() < count || probabilities[i] >= kept.element().probability())) {
                kept.add(
                    new Amplitude(
                        label | block.columns().masks()[i],
                        new Complex(amplitudes[2 * i] + 0.0, amplitudes[2 * i + 1] + 0.0)));
                if (kept.size() > count) {
                  kept.remove();
                }
              }
            }
          }
        });
    return kept.stream().sorted(Likeliest.LIKELIEST_FIRST).toList();
  }

  /**
   * Returns the expectation of the Z string on each mask, in one scan. Strings that agree on the
   * columns share a sum.
   */
  double[] signs(long[] masks) {
    long columnQubits = rows.basis().space().columnQubits();
    long[] distinct =
        Arrays.stream(masks).map(mask -> mask & columnQubits).distinct().sorted().toArray();
    int[] shared =
        Arrays.stream(masks)
            .mapToInt(mask -> Arrays.binarySearch(distinct, mask & columnQubits))
            .toArray();
    List<double[]> parts =
        rows.scan(
            state,
            () -> new double[masks.length],
            (sums, block, row, amplitudes) -> {
              double[] probabilities = probabilities(block, amplitudes);
              double[] ofRow =
                  Arrays.stream(distinct)
                      .mapToDouble(mask -> signedSum(probabilities, block.columns().masks(), mask))
                      .toArray();
              for (int i = 0; i < masks.length; i++) {
                sums[i] +=
                    SectorBasis.sign(rows.basis().label(block, row) & masks[i]) * ofRow[shared[i]];
              }
            });
    return IntStream.range(0, masks.length)
        .mapToDouble(i -> parts.stream().mapToDouble(sums -> sums[i]).sum())
        .toArray();
  }

  private static double signedSum(double[] probabilities, long[] columns, long mask) {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum +=
          Double.longBitsToDouble(
              Double.doubleToRawLongBits(probabilities[i])
                  ^ (long) Long.bitCount(columns[i] & mask) << 63);
    }
    return sum;
  }
}
