package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.query.Arrivals;
import io.sparket.kernels.internal.query.Draws;
import io.sparket.kernels.internal.query.Likeliest;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Answers questions about a state in a sector. */
record SectorReadout(SectorRows rows, SplitVector state) {
  /** The amplitudes that one part holds, by their position in the question. */
  private record Found(int[] positions, double[] amplitudes) implements Serializable {}

  private <R> List<R> ask(RowTask<R> task) {
    return rows.planes().ask(state.planes(), task);
  }

  List<Complex> amplitudes(long[] basisStates) {
    VectorRows vector = state.rows(0);
    Complex[] all = new Complex[basisStates.length];
    Arrays.fill(all, Complex.ZERO);
    for (Found found : ask(part -> find(part, vector, basisStates))) {
      for (int i = 0; i < found.positions.length; i++) {
        all[found.positions[i]] = new Complex(found.amplitudes[2 * i], found.amplitudes[2 * i + 1]);
      }
    }
    return List.of(all);
  }

  private static Found find(RowTask.Part part, VectorRows vector, long[] basisStates) {
    IntStream.Builder positions = IntStream.builder();
    DoubleStream.Builder amplitudes = DoubleStream.builder();
    for (int i = 0; i < basisStates.length; i++) {
      Optional<SectorBasis.Address> at = part.basis().findHeld(basisStates[i]);
      if (at.isPresent()) {
        int sign = part.basis().storedSign(basisStates[i]);
        Complex stored = vector.get(part, at.get());
        positions.add(i);
        // Adding 0 turns −0 into 0.
        amplitudes.add(sign * stored.re() + 0.0).add(sign * stored.im() + 0.0);
      }
    }
    return new Found(positions.build().toArray(), amplitudes.build().toArray());
  }

  long[] sample(int shots, RandomGenerator random) {
    VectorRows vector = state.rows(0);
    return Draws.sample(
        shots,
        random,
        (seed, intensity) -> joined(ask(part -> race(part, vector, seed, intensity))));
  }

  private static Arrivals race(RowTask.Part part, VectorRows vector, long seed, double intensity) {
    return joined(
        vector.scan(
            part,
            Arrivals::new,
            (arrivals, block, row, amplitudes) ->
                Draws.race(
                    seed,
                    intensity,
                    probabilities(block, amplitudes),
                    part.basis().label(block, row),
                    block.columns().masks(),
                    arrivals)));
  }

  private static Arrivals joined(List<Arrivals> parts) {
    Arrivals all = new Arrivals();
    parts.forEach(all::addAll);
    return all;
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
    VectorRows vector = state.rows(0);
    return ask(part -> top(part, vector, count)).stream()
        .flatMap(List::stream)
        .sorted(Likeliest.LIKELIEST_FIRST)
        .limit(count)
        .toList();
  }

  private static List<Amplitude> top(RowTask.Part part, VectorRows vector, int count) {
    PriorityQueue<Amplitude> kept = new PriorityQueue<>(Likeliest.LIKELIEST_FIRST.reversed());
    vector.scan(
        part,
        () -> kept,
        (shared, block, row, amplitudes) -> {
          part.basis().reorder(block, row, amplitudes);
          double[] probabilities = probabilities(block, amplitudes);
          long label = part.basis().label(block, row);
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
    return List.copyOf(kept);
  }

  /**
   * Returns the expectation of the Z string on each mask, in one scan. Strings that agree on the
   * columns share a sum.
   */
  double[] signs(long[] masks) {
    VectorRows vector = state.rows(0);
    return total(ask(part -> signs(part, vector, masks)), masks.length);
  }

  private static double[] signs(RowTask.Part part, VectorRows vector, long[] masks) {
    long columnQubits = part.basis().space().columnQubits();
    long[] distinct =
        Arrays.stream(masks).map(mask -> mask & columnQubits).distinct().sorted().toArray();
    int[] shared =
        Arrays.stream(masks)
            .mapToInt(mask -> Arrays.binarySearch(distinct, mask & columnQubits))
            .toArray();
    List<double[]> parts =
        vector.scan(
            part,
            () -> new double[masks.length],
            (sums, block, row, amplitudes) -> {
              double[] probabilities = probabilities(block, amplitudes);
              double[] ofRow =
                  Arrays.stream(distinct)
                      .mapToDouble(mask -> signedSum(probabilities, block.columns().masks(), mask))
                      .toArray();
              for (int i = 0; i < masks.length; i++) {
                sums[i] +=
                    SectorBasis.sign(part.basis().label(block, row) & masks[i]) * ofRow[shared[i]];
              }
            });
    return total(parts, masks.length);
  }

  private static double[] total(List<double[]> parts, int length) {
    return IntStream.range(0, length)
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
