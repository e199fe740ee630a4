package io.sparket.benchmarks;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.loop.Tiling;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.kernels.internal.state.Storage;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A benchmark on a random state of norm 1. JMH forks a JVM for each choice of parameters, so the
 * JIT never sees two precisions or both kinds of kernel.
 */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up
public abstract class ShardBenchmark {
  private static final int CHUNK = 1 << 12;

  /** Far above what rounding does to the norm in single precision. */
  private static final double NORM_TOLERANCE = 0.05;

  @Param public Precision precision;

  /** Either {@code vector} or {@code scalar}. */
  @Param("vector")
  public String kernels;

  @Param("1")
  public int threads;

  Format format;
  Storage storage;

  /** Makes a state of 2^bits amplitudes, none of which is 0. */
  final void allocate(int bits) {
    Format preferred = Shards.preferredFormat(precision);
    int laneBits = kernels.equals("scalar") ? 0 : preferred.laneBits();
    format = new Format(precision, laneBits, preferred.tileBits(), preferred.slabBits());
    if (!Shards.kernel(format).split("-", -1)[0].equals(kernels)) {
      throw new IllegalArgumentException(
          "kernels=" + kernels + " was asked for, but this JVM runs " + Shards.kernel(format));
    }
    storage = Shards.zeros(format, bits, 0, threads).storage();
    double modulus = Math.pow(2, -bits / 2.0);
    double[] chunk = new double[2 * CHUNK];
    Random random = new Random(1);
    for (int i = 0; i < CHUNK; i++) {
      double angle = random.nextDouble(2 * Math.PI);
      chunk[2 * i] = modulus * Math.cos(angle);
      chunk[2 * i + 1] = modulus * Math.sin(angle);
    }
    for (long first = 0; first < 1L << bits; first += CHUNK) {
      storage.write(first, CHUNK, chunk);
    }
  }

  final Tiling contiguousTiles() {
    long[] directions = IntStream.range(0, storage.bits()).mapToLong(bit -> 1L << bit).toArray();
    return new Tiling(directions, format.tileBits());
  }

  /** Fails a benchmark whose data decayed or overflowed: it would have timed other arithmetic. */
  @TearDown
  public void requireUnitNorm() {
    double[] probabilities = new double[CHUNK];
    double norm = 0;
    for (long first = 0; first < 1L << storage.bits(); first += CHUNK) {
      storage.readProbabilities(first, probabilities);
      norm += Arrays.stream(probabilities).sum();
    }
    if (!(Math.abs(norm - 1) < NORM_TOLERANCE)) {
      throw new IllegalStateException("the loops changed the squared norm to " + norm);
    }
  }
}
