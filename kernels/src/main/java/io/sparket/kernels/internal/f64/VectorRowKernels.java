package io.sparket.kernels.internal.f64;

import io.sparket.kernels.internal.sector.HalfMatrix;

/** The sector engine's loops on the Vector API. Nothing else of that engine links to it. */
final class VectorRowKernels implements RowKernels {
  /** Terms that one lane adds up before they pass into the double-precision sum. */
  private static final int BLOCK = 128;

  private static final VectorRowKernels WARM = new VectorRowKernels().warmed();

  private volatile boolean multiplies;

  private VectorRowKernels() {}

  static RowKernels get() {
    return WARM;
  }

  private VectorRowKernels warmed() {
    WarmUp.primeOperations();
    /*real*/ double[] memory = new /*real*/ double[8 * PANEL];
    /*real*/ double[] lanes = new /*real*/ double[Lanes.N];
    RowTerms terms = sample(memory);
    HalfMatrix matrix = new HalfMatrix(new int[] {0, 3, 3, 4}, new int[4], new double[4]);
    int[] calls = new int[1];
    // Each loop must be seen both skipped and taken, or the compiled code is dropped when that
    // first happens.
    WarmUp.await(() -> RowKernel.run(terms, 0, ++calls[0] % 4, memory, 0, calls[0] % 11 * Lanes.N));
    WarmUp.await(
        () -> RowKernel.run(memory, 0, memory, 0, memory, 0, (1 + ++calls[0] % 8) * Lanes.N));
    WarmUp.await(() -> RowKernel.run(memory, memory, 0, (1 + ++calls[0] % 8) * Lanes.N, lanes));
    WarmUp.await(() -> RowKernel.run(matrix, 0, 3, memory, 0, PANEL));
    return this;
  }

  private static RowTerms sample(/*real*/ double[] memory) {
    RowTerms terms = new RowTerms();
    for (int term = 0; term < 3; term++) {
      terms.add(memory, 0, 0);
    }
    return terms;
  }

  @Override
  public void sum(RowTerms terms, int first, int last, /*real*/ double[] to, int at, int length) {
    RowKernel.run(terms, first, last, to, at, length);
  }

  @Override
  public void multiplyAdd(
      /*real*/ double[] a,
      int aAt, /*real*/
      double[] b,
      int bAt, /*real*/
      double[] to,
      int at,
      int length) {
    RowKernel.run(a, aAt, b, bAt, to, at, length);
  }

  @Override
  public double dot(/*real*/ double[] a, /*real*/ double[] b, int at, int length) {
    /*real*/ double[] lanes = new /*real*/ double[Lanes.N];
    double sum = 0;
    for (int done = 0; done < length; done += BLOCK * Lanes.N) {
      RowKernel.run(a, b, at + done, Math.min(BLOCK * Lanes.N, length - done), lanes);
      for (/*real*/ double lane : lanes) {
        sum += lane;
      }
    }
    return sum;
  }

  @Override
  public void transform(
      HalfMatrix matrix, int first, int last, /*real*/ double[] memory, int from, int to) {
    RowKernel.run(matrix, first, last, memory, from, to);
  }

  @Override
  public void multiply(
      RowTerms terms, int column, /*real*/ double[] memory, int weights, int to, int stride) {
    if (!multiplies) {
      warmMultiplication();
    }
    for (int lane = 0; lane < PANEL; lane += 2 * Lanes.N) {
      RowKernel.run(terms, column + lane, memory, weights, to + lane, stride);
    }
  }

  /** Only molecules need this kernel, and it takes the longest to compile. */
  private synchronized void warmMultiplication() {
    if (!multiplies) {
      /*real*/ double[] memory = new /*real*/ double[8 * PANEL];
      RowTerms terms = sample(memory);
      WarmUp.await(() -> RowKernel.run(terms, 0, memory, 0, 0, PANEL));
      multiplies = true;
    }
  }
}
