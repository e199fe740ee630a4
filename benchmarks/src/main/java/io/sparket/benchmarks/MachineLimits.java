package io.sparket.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Prints, as JSON, the two ceilings of a state-vector simulator on this machine: the rate of an
 * in-place sweep of memory (bytes read plus bytes written) and the peak of fused multiply-adds.
 *
 * <p>{@code java --add-modules jdk.incubator.vector -Xmx2g MachineLimits.java [THREADS]}
 */
public final class MachineLimits {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  /** Far more than a last-level cache holds. */
  private static final int SWEPT_BYTES = 1 << 30;

  /** Kernels are called often on short pieces, so that they are compiled whole and early. */
  private static final int PIECE = 1 << 12;

  /** Enough independent sums to hide the latency, few enough for sixteen registers. */
  private static final int CHAINS = 12;

  private static final int FMA_CALLS = 2_000;
  private static final long MEASURING_NANOS = 1_500_000_000L;
  private static final int FEWEST_ROUNDS = 5;

  private MachineLimits() {}

  public static void main(String[] args) throws InterruptedException, ExecutionException {
    int threads =
        args.length > 0 ? Integer.parseInt(args[0]) : Runtime.getRuntime().availableProcessors();
    int pieces = SWEPT_BYTES / Double.BYTES / PIECE / threads;
    List<Callable<Double>> sweeps = new ArrayList<>();
    List<Callable<Double>> doubleFmas = new ArrayList<>();
    List<Callable<Double>> floatFmas = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      double[] memory = new double[pieces * PIECE];
      Arrays.fill(memory, 1);
      sweeps.add(() -> sweep(memory));
      doubleFmas.add(MachineLimits::doubleFmas);
      floatFmas.add(MachineLimits::floatFmas);
    }
    System.out.printf(
        Locale.ROOT,
        "{\"vectorBits\": %d, \"sweepGBps\": %.1f, \"doubleGflops\": %.1f, \"singleGflops\": %.1f}%n",
        DOUBLES.vectorBitSize(),
        bestRate(sweeps),
        bestRate(doubleFmas),
        bestRate(floatFmas));
  }

  /** Runs tasks that return their work side by side; gives the best round's work per nanosecond. */
  private static double bestRate(List<Callable<Double>> tasks)
      throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(tasks.size());
    try {
      double best = 0;
      long end = System.nanoTime() + MEASURING_NANOS;
      for (int round = 0; round < FEWEST_ROUNDS || System.nanoTime() < end; round++) {
        long start = System.nanoTime();
        double work = 0;
        for (Future<Double> done : pool.invokeAll(tasks)) {
          work += done.get();
        }
        best = Math.max(best, work / (System.nanoTime() - start));
      }
      return best;
    } finally {
      pool.shutdown();
    }
  }

  private static double sweep(double[] memory) {
    for (int from = 0; from < memory.length; from += PIECE) {
      negate(memory, from);
    }
    return 2.0 * Double.BYTES * memory.length;
  }

  private static void negate(double[] memory, int from) {
    for (int i = from; i < from + PIECE; i += DOUBLES.length()) {
      DoubleVector.fromArray(DOUBLES, memory, i).mul(-1.0).intoArray(memory, i);
    }
  }

  private static double doubleFmas() {
    double[] sums = new double[CHAINS * DOUBLES.length()];
    for (int call = 0; call < FMA_CALLS; call++) {
      accumulate(sums, 0.5, 0.25);
    }
    return 2.0 * sums.length * PIECE * FMA_CALLS;
  }

  private static void accumulate(double[] sums, double left, double right) {
    int lanes = DOUBLES.length();
    DoubleVector a = DoubleVector.broadcast(DOUBLES, left);
    DoubleVector b = DoubleVector.broadcast(DOUBLES, right);
    DoubleVector s0 = DoubleVector.fromArray(DOUBLES, sums, 0);
    DoubleVector s1 = DoubleVector.fromArray(DOUBLES, sums, lanes);
    DoubleVector s2 = DoubleVector.fromArray(DOUBLES, sums, 2 * lanes);
    DoubleVector s3 = DoubleVector.fromArray(DOUBLES, sums, 3 * lanes);
    DoubleVector s4 = DoubleVector.fromArray(DOUBLES, sums, 4 * lanes);
    DoubleVector s5 = DoubleVector.fromArray(DOUBLES, sums, 5 * lanes);
    DoubleVector s6 = DoubleVector.fromArray(DOUBLES, sums, 6 * lanes);
    DoubleVector s7 = DoubleVector.fromArray(DOUBLES, sums, 7 * lanes);
    DoubleVector s8 = DoubleVector.fromArray(DOUBLES, sums, 8 * lanes);
    DoubleVector s9 = DoubleVector.fromArray(DOUBLES, sums, 9 * lanes);
    DoubleVector s10 = DoubleVector.fromArray(DOUBLES, sums, 10 * lanes);
    DoubleVector s11 = DoubleVector.fromArray(DOUBLES, sums, 11 * lanes);
    for (int i = 0; i < PIECE; i++) {
      s0 = a.fma(b, s0);
      s1 = a.fma(b, s1);
      s2 = a.fma(b, s2);
      s3 = a.fma(b, s3);
      s4 = a.fma(b, s4);
      s5 = a.fma(b, s5);
      s6 = a.fma(b, s6);
      s7 = a.fma(b, s7);
      s8 = a.fma(b, s8);
      s9 = a.fma(b, s9);
      s10 = a.fma(b, s10);
      s11 = a.fma(b, s11);
    }
    s0.intoArray(sums, 0);
    s1.intoArray(sums, lanes);
    s2.intoArray(sums, 2 * lanes);
    s3.intoArray(sums, 3 * lanes);
    s4.intoArray(sums, 4 * lanes);
    s5.intoArray(sums, 5 * lanes);
    s6.intoArray(sums, 6 * lanes);
    s7.intoArray(sums, 7 * lanes);
    s8.intoArray(sums, 8 * lanes);
    s9.intoArray(sums, 9 * lanes);
    s10.intoArray(sums, 10 * lanes);
    s11.intoArray(sums, 11 * lanes);
  }

  private static double floatFmas() {
    float[] sums = new float[CHAINS * FLOATS.length()];
    for (int call = 0; call < FMA_CALLS; call++) {
      accumulate(sums, 0.5f, 0.25f);
    }
    return 2.0 * sums.length * PIECE * FMA_CALLS;
  }

  private static void accumulate(float[] sums, float left, float right) {
    int lanes = FLOATS.length();
    FloatVector a = FloatVector.broadcast(FLOATS, left);
    FloatVector b = FloatVector.broadcast(FLOATS, right);
    FloatVector s0 = FloatVector.fromArray(FLOATS, sums, 0);
    FloatVector s1 = FloatVector.fromArray(FLOATS, sums, lanes);
    FloatVector s2 = FloatVector.fromArray(FLOATS, sums, 2 * lanes);
    FloatVector s3 = FloatVector.fromArray(FLOATS, sums, 3 * lanes);
    FloatVector s4 = FloatVector.fromArray(FLOATS, sums, 4 * lanes);
    FloatVector s5 = FloatVector.fromArray(FLOATS, sums, 5 * lanes);
    FloatVector s6 = FloatVector.fromArray(FLOATS, sums, 6 * lanes);
    FloatVector s7 = FloatVector.fromArray(FLOATS, sums, 7 * lanes);
    FloatVector s8 = FloatVector.fromArray(FLOATS, sums, 8 * lanes);
    FloatVector s9 = FloatVector.fromArray(FLOATS, sums, 9 * lanes);
    FloatVector s10 = FloatVector.fromArray(FLOATS, sums, 10 * lanes);
    FloatVector s11 = FloatVector.fromArray(FLOATS, sums, 11 * lanes);
    for (int i = 0; i < PIECE; i++) {
      s0 = a.fma(b, s0);
      s1 = a.fma(b, s1);
      s2 = a.fma(b, s2);
      s3 = a.fma(b, s3);
      s4 = a.fma(b, s4);
      s5 = a.fma(b, s5);
      s6 = a.fma(b, s6);
      s7 = a.fma(b, s7);
      s8 = a.fma(b, s8);
      s9 = a.fma(b, s9);
      s10 = a.fma(b, s10);
      s11 = a.fma(b, s11);
    }
    s0.intoArray(sums, 0);
    s1.intoArray(sums, lanes);
    s2.intoArray(sums, 2 * lanes);
    s3.intoArray(sums, 3 * lanes);
    s4.intoArray(sums, 4 * lanes);
    s5.intoArray(sums, 5 * lanes);
    s6.intoArray(sums, 6 * lanes);
    s7.intoArray(sums, 7 * lanes);
    s8.intoArray(sums, 8 * lanes);
    s9.intoArray(sums, 9 * lanes);
    s10.intoArray(sums, 10 * lanes);
    s11.intoArray(sums, 11 * lanes);
  }
}
