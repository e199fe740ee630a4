package io.sparket.library.internal.method;

import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.SectorSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The entanglement of some qubits with the others. Their density matrix has a block for each number
 * of ones that a sector allows them. It is built in this process, from amplitudes that are fetched
 * a batch at a time.
 */
final class Entanglement {
  /** The eigenvalues of a block of this size take seconds. */
  private static final int MOST_ROWS = 1 << 11;

  private static final double MOST_AMPLITUDES = 1 << 26;
  private static final int BATCH = 1 << 20;

  /** The patterns of some qubits that have a number of ones, or any number if that is negative. */
  private record Filling(long qubits, int ones) {
    double count() {
      return ones < 0
          ? Math.scalb(1.0, Long.bitCount(qubits))
          : SectorSpace.binomial(Long.bitCount(qubits), ones);
    }

    void forEach(long base, LongConsumer action) {
      long lowest = Long.lowestOneBit(qubits);
      if (ones == 0 || (qubits == 0 && ones < 0)) {
        action.accept(base);
      } else if (ones <= Long.bitCount(qubits)) {
        new Filling(qubits ^ lowest, ones).forEach(base, action);
        new Filling(qubits ^ lowest, ones - 1).forEach(base | lowest, action);
      }
    }
  }

  /** The patterns on one side of the cut: every combination of those of two fillings. */
  private record Side(Filling first, Filling second) {
    double count() {
      return first.count() * second.count();
    }

    long[] patterns() {
      LongStream.Builder all = LongStream.builder();
      first.forEach(0, some -> second.forEach(some, all));
      return all.build().toArray();
    }
  }

  private record Cut(Side smaller, Side larger) {}

  private final List<Cut> cuts = new ArrayList<>();
  private final long fixed;

  /** Refuses a cut that is too large. */
  Entanglement(ExtendedSimulator simulator, long part) {
    SectorSpace space =
        simulator.sector().orElseGet(() -> SectorSpace.free(0, simulator.allocated()));
    fixed = space.reference() & ~space.qubits();
    long first =
        space.conserved() == SectorSpace.Conserved.EACH_HALF ? space.rowQubits() : space.qubits();
    for (Filling[] a : splits(space, first, part)) {
      for (Filling[] b : splits(space, space.qubits() ^ first, part)) {
        Side inside = new Side(a[0], b[0]);
        Side outside = new Side(a[1], b[1]);
        cuts.add(
            inside.count() <= outside.count()
                ? new Cut(inside, outside)
                : new Cut(outside, inside));
      }
    }
    double rows = cuts.stream().mapToDouble(cut -> cut.smaller.count()).max().orElse(0);
    Refuse.when(
        rows > MOST_ROWS || space.size() > MOST_AMPLITUDES,
        "observe",
        String.format(
            Locale.ROOT,
            "entropy needs a density matrix of %.0f rows from %.0f amplitudes, and can take %d rows from 2^26; use fewer qubits",
            rows,
            space.size(),
            MOST_ROWS));
  }

  /** Returns the ways to share the ones under a mask between the part and the rest. */
  private static List<Filling[]> splits(SectorSpace space, long mask, long part) {
    if (space.conserved() == SectorSpace.Conserved.NOTHING) {
      return List.<Filling[]>of(
          new Filling[] {new Filling(mask & part, -1), new Filling(mask & ~part, -1)});
    }
    int ones = Long.bitCount(space.reference() & mask);
    return IntStream.rangeClosed(0, ones)
        .mapToObj(
            inside ->
                new Filling[] {
                  new Filling(mask & part, inside), new Filling(mask & ~part, ones - inside)
                })
        .filter(pair -> pair[0].count() * pair[1].count() > 0)
        .toList();
  }

  double entropy(Simulator simulator) {
    double sum =
        cuts.stream()
            .flatMapToDouble(cut -> Arrays.stream(density(simulator, cut).eigenvalues()))
            .filter(weight -> weight > 0)
            .map(weight -> -weight * Math.log(weight))
            .sum();
    return Math.max(0, sum);
  }

  private HermitianMatrix density(Simulator simulator, Cut cut) {
    long[] rows = cut.smaller.patterns();
    long[] columns = cut.larger.patterns();
    HermitianMatrix density = new HermitianMatrix(rows.length);
    for (int first = 0; first < columns.length; first += BATCH / rows.length) {
      long[] states =
          Arrays.stream(columns, first, Math.min(columns.length, first + BATCH / rows.length))
              .flatMap(column -> Arrays.stream(rows).map(row -> fixed | row | column))
              .toArray();
      density.addProjectors(simulator.amplitudes(states));
    }
    return density;
  }
}
