package io.sparket.kernels.internal.state;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Amplitudes in a caller's buffers, as real and imaginary part in turn. The caller may change them
 * once they are loaded, so a backend that reads its source again must {@link #copy} them.
 */
public final class BufferedAmplitudes implements AmplitudeSource {
  private static final long serialVersionUID = 1;

  /** Amplitudes moved at a time; they stay in L1. */
  private static final int CHUNK = 1024;

  /** The buffers that are not empty, by the position of their first number. */
  private final transient NavigableMap<Long, DoubleBuffer> buffers = new TreeMap<>();

  private final long numbers;

  /** Joins what remains in each buffer, without copying it. */
  public BufferedAmplitudes(List<DoubleBuffer> ranges) {
    long start = 0;
    for (DoubleBuffer range : ranges) {
      if (range.hasRemaining()) {
        buffers.put(start, range.slice());
        start += range.remaining();
      }
    }
    numbers = start;
  }

  /** Fills an array with the amplitudes from position {@code first} on. */
  public void copy(long first, double[] into) {
    for (int done = 0; done < into.length; ) {
      Map.Entry<Long, DoubleBuffer> range =
          Objects.requireNonNull(buffers.floorEntry(2 * first + done));
      int from = (int) (2 * first + done - range.getKey());
      int count = Math.min(into.length - done, range.getValue().limit() - from);
      range.getValue().get(from, into, done, count);
      done += count;
    }
  }

  /** Returns the sum of the squared moduli, of which there must be a power of two. */
  public double squaredNorm() {
    double[] chunk = new double[(int) Math.min(numbers, 2 * CHUNK)];
    DoubleSummaryStatistics compensated = new DoubleSummaryStatistics();
    for (long first = 0; first < numbers / 2; first += CHUNK) {
      copy(first, chunk);
      double sum = 0;
      for (double part : chunk) {
        sum += part * part;
      }
      compensated.accept(sum);
    }
    return compensated.getSum();
  }

  @Override
  public void fill(Shard shard, long first) {
    long size = 1L << shard.bits();
    double[] chunk = new double[2 * (int) Math.min(size, CHUNK)];
    for (long done = 0; done < size; done += CHUNK) {
      copy(first + done, chunk);
      shard.storage().write(done, chunk.length / 2, chunk);
    }
  }

  private Object writeReplace() {
    List<double[]> copies = new ArrayList<>();
    buffers.forEach(
        (start, buffer) -> {
          double[] values = new double[buffer.limit()];
          buffer.get(0, values);
          copies.add(values);
        });
    return new SerialForm(copies);
  }

  private record SerialForm(List<double[]> ranges) implements Serializable {
    private Object readResolve() {
      return new BufferedAmplitudes(ranges.stream().map(DoubleBuffer::wrap).toList());
    }
  }
}
