package io.sparket.driver.internal.job;

import io.sparket.kernels.Simulator;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Set;
import java.util.stream.IntStream;

/** Counts of basis states in order of index, held as numbers and spelt out only when read. */
public final class SampledCounts extends AbstractMap<String, Long> {
  /** Bounds the memory that samples take, however many shots there are. */
  private static final int BATCH = 1 << 21;

  private final int qubits;
  private long[] states = new long[0];
  private long[] counts = new long[0];
  private int size;

  SampledCounts(int qubits) {
    this.qubits = qubits;
  }

  static Map<String, Long> draw(Simulator simulator, int qubits, long shots) {
    SampledCounts all = new SampledCounts(qubits);
    for (long left = shots; left > 0; left -= BATCH) {
      all.add(simulator.sample((int) Math.min(left, BATCH)));
    }
    return all;
  }

  /** Returns an index as bits, with qubit 0 rightmost. */
  public static String bits(long index, int qubits) {
    String binary = Long.toBinaryString(index);
    return "0".repeat(Math.max(0, qubits - binary.length())) + binary;
  }

  /** Merges samples in, and leaves them sorted. */
  void add(long[] samples) {
    Arrays.sort(samples);
    long[] mergedStates = new long[size + samples.length];
    long[] mergedCounts = new long[mergedStates.length];
    int merged = 0;
    for (int old = 0, fresh = 0; old < size || fresh < samples.length; ) {
      boolean takeOld = fresh == samples.length || (old < size && states[old] <= samples[fresh]);
      long state = takeOld ? states[old] : samples[fresh++];
      if (merged == 0 || mergedStates[merged - 1] != state) {
        mergedStates[merged++] = state;
      }
      mergedCounts[merged - 1] += takeOld ? counts[old++] : 1;
    }
    states = mergedStates;
    counts = mergedCounts;
    size = merged;
  }

  @Override
  public Set<Entry<String, Long>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public Iterator<Entry<String, Long>> iterator() {
        return IntStream.range(0, size)
            .mapToObj(i -> Map.entry(bits(states[i], qubits), counts[i]))
            .iterator();
      }
    };
  }
}
