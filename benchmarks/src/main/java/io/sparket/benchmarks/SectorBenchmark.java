package io.sparket.benchmarks;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Precision;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.kernels.internal.sector.SectorEngine;
import io.sparket.kernels.internal.state.Shards;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Prints the rate of each kernel of the sector engine, from operators that keep chiefly that one
 * busy. Compare them with what {@link MachineLimits} prints.
 */
public final class SectorBenchmark {
  private static final int ROUNDS = 12;
  private static final long UP = 0x5555555555555555L;

  private SectorBenchmark() {}

  public static void main(String[] args) {
    // Vectors of 331 MB, far more than a cache holds.
    SectorSpace large = halfFilled(15);
    withVectors(
        large,
        vectors -> {
          double bytes = (double) Double.BYTES * vectors.length();
          print(
              "sum of two vectors",
              "GB/s",
              3 * bytes,
              () -> vectors.add(new Complex(1e-3, 0), 0, 1));
          print("inner product", "GB/s", 2 * bytes, () -> vectors.dot(0, 1));
          print(
              "a chain of hops on the rows",
              "GB/s",
              3 * bytes,
              vectors.product(chain(large.rowQubits()), 0, 1)::add);
          print(
              "a chain of hops on the columns",
              "GB/s",
              3 * bytes,
              vectors.product(chain(large.columnQubits()), 0, 1)::add);
        });
    int orbitals = 12;
    SectorSpace small = halfFilled(orbitals);
    // Each row is reached by this many hops, and multiplied for each pair of orbitals.
    double multiplications =
        orbitals * orbitals / 4.0 * SectorSpace.binomial(orbitals, 2) * small.size();
    withVectors(
        small,
        vectors ->
            print(
                "all pairs of hops",
                "GFLOP/s",
                2 * multiplications,
                vectors.product(pairs(small), 0, 1)::add));
  }

  private static SectorSpace halfFilled(int orbitals) {
    long modes = Bits.low(2 * orbitals);
    return SectorSpace.counting(Bits.low(orbitals / 2 * 2), UP & modes, ~UP & modes);
  }

  private static void withVectors(SectorSpace space, Consumer<Vectors> work) {
    try (SectorEngine engine =
        new SectorEngine(
            space, Shards.preferredFormat(Precision.DOUBLE), SimulatorOptions.defaults())) {
      engine.allocate(Long.bitCount(space.qubits()));
      IntStream.range(0, Long.bitCount(space.reference()))
          .forEach(qubit -> engine.apply(Gates.x(qubit)));
      engine.withVectors(
          Bits.NONE,
          2,
          vectors -> {
            vectors.rewrite(0, 1, (state, own, unused, at) -> own[at] = 1);
            work.accept(vectors);
          });
    }
  }

  /** Returns the two strings of a fermion's hop. */
  private static List<PauliString> hop(long low, long high) {
    long between = high - 2 * low;
    return List.of(
        new PauliString(low | high, between), new PauliString(low | high, between | low | high));
  }

  private static PauliSum chain(long modes) {
    long[] bits = Bits.split(modes);
    return new PauliSum(
        IntStream.range(1, bits.length)
            .boxed()
            .flatMap(i -> hop(bits[i - 1], bits[i]).stream())
            .map(string -> new PauliTerm(0.01, string))
            .toList());
  }

  private static List<List<PauliString>> allHops(long modes) {
    long[] bits = Bits.split(modes);
    return Arrays.stream(bits)
        .boxed()
        .flatMap(
            low -> Arrays.stream(bits).filter(high -> high > low).mapToObj(high -> hop(low, high)))
        .toList();
  }

  private static PauliSum pairs(SectorSpace space) {
    RandomGenerator random = new SplittableRandom(1);
    List<PauliTerm> terms = new ArrayList<>();
    for (List<PauliString> up : allHops(space.rowQubits())) {
      for (List<PauliString> down : allHops(space.columnQubits())) {
        double size = random.nextGaussian() / 100;
        up.forEach(a -> down.forEach(b -> terms.add(product(size, a, b))));
      }
    }
    return new PauliSum(terms);
  }

  /** Multiplies two commuting strings that flip different qubits. */
  private static PauliTerm product(double size, PauliString a, PauliString b) {
    PauliString both = new PauliString(a.xMask() ^ b.xMask(), a.zMask() ^ b.zMask());
    int quarterTurns = ys(a) + ys(b) - ys(both) + 2 * Long.bitCount(a.zMask() & b.xMask());
    return new PauliTerm((quarterTurns & 2) == 0 ? size : -size, both);
  }

  private static int ys(PauliString string) {
    return Long.bitCount(string.xMask() & string.zMask());
  }

  private static void print(String name, String unit, double work, Runnable call) {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      call.run();
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.printf(Locale.ROOT, "%-32s%8.1f %s%n", name, work / (double) best, unit);
  }
}
