package io.sparket.library.internal.circuit;

import io.sparket.kernels.Simulator;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Distinct non-negative numbers in ascending order, each with a count. */
public final class SortedCounts {
  /** No numbers. */
  public static final SortedCounts NONE = new SortedCounts(new long[0], new long[0], 0);

  /** Bounds the memory that samples take. Checkpoints hold the calls that it leads to. */
  private static final int SHOTS_A_BATCH = 1 << 21;

  private static final int RADIX_BITS = 11;
  private static final int RADIX = 1 << RADIX_BITS;

  private final long[] values;
  private final long[] counts;

  private SortedCounts(long[] values, long[] counts, int size) {
    this.values = size == values.length ? values : Arrays.copyOf(values, size);
    this.counts = size == counts.length ? counts : Arrays.copyOf(counts, size);
  }

  static SortedCounts single(long value, long count) {
    return new SortedCounts(new long[] {value}, new long[] {count}, 1);
  }

  /** Counts the basis states of this many shots. */
  public static SortedCounts sampled(Simulator simulator, long shots) {
    SortedCounts all = NONE;
    for (long left = shots; left > 0; left -= SHOTS_A_BATCH) {
      all = all.plus(of(simulator.sample((int) Math.min(left, SHOTS_A_BATCH))));
    }
    return all;
  }

  /** Undoes {@link #words}. */
  public static SortedCounts ofWords(long[] words) {
    int size = words.length / 2;
    return new SortedCounts(words, Arrays.copyOfRange(words, size, words.length), size);
  }

  /** Returns the numbers, and then their counts. */
  public long[] words() {
    return LongStream.concat(Arrays.stream(values), Arrays.stream(counts)).toArray();
  }

  /** Counts the numbers of an array, which it overwrites. */
  static SortedCounts of(long[] numbers) {
    long[] values = sort(numbers);
    long[] counts = new long[values.length];
    int size = 0;
    for (long value : values) {
      if (size == 0 || values[size - 1] != value) {
        values[size++] = value;
      }
      counts[size - 1]++;
    }
    return new SortedCounts(values, counts, size);
  }

  int size() {
    return values.length;
  }

  long value(int position) {
    return values[position];
  }

  long count(int position) {
    return counts[position];
  }

  /** Returns the counts of both. */
  public SortedCounts plus(SortedCounts other) {
    long[] merged = new long[Math.addExact(size(), other.size())];
    long[] sums = new long[merged.length];
    int size = 0;
    for (int mine = 0, theirs = 0; mine < size() || theirs < other.size(); size++) {
      boolean takeMine =
          theirs == other.size() || (mine < size() && values[mine] <= other.values[theirs]);
      merged[size] = takeMine ? values[mine] : other.values[theirs];
      if (takeMine) {
        sums[size] += counts[mine++];
      }
      if (theirs < other.size() && other.values[theirs] == merged[size]) {
        sums[size] += other.counts[theirs++];
      }
    }
    return new SortedCounts(merged, sums, size);
  }

  /** A radix sort, whose three tiny loops a cold JVM compiles at once. */
  private static long[] sort(long[] numbers) {
    if (numbers.length < RADIX) {
      Arrays.sort(numbers);
      return numbers;
    }
    long[] from = numbers;
    long[] to = new long[numbers.length];
    long bitsInUse = union(numbers);
    for (int shift = 0; shift < Long.SIZE && bitsInUse >>> shift != 0; shift += RADIX_BITS) {
      scatter(from, to, shift, digitStarts(from, shift));
      long[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }

  private static long union(long[] numbers) {
    long union = 0;
    for (long number : numbers) {
      union |= number;
    }
    return union;
  }

  private static int[] digitStarts(long[] numbers, int shift) {
    int[] starts = new int[RADIX + 1];
    for (long number : numbers) {
      starts[((int) (number >>> shift) & (RADIX - 1)) + 1]++;
    }
    for (int digit = 0; digit < RADIX; digit++) {
      starts[digit + 1] += starts[digit];
    }
    return starts;
  }

  private static void scatter(long[] from, long[] to, int shift, int[] starts) {
    for (long number : from) {
      to[starts[(int) (number >>> shift) & (RADIX - 1)]++] = number;
    }
  }
}
