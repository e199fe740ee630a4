package io.sparket.kernels.internal.f64;

import static io.sparket.kernels.internal.f64.Workspace.PAD;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.loop.Tiling;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Slice;
import io.sparket.kernels.internal.state.Storage;
import io.sparket.kernels.internal.state.Workers;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Amplitudes in primitive arrays. The high bits of an index pick the slab. Within a slab, after the
 * padding, a vector of real parts alternates with the vector of their imaginary parts.
 */
public final class Slabs implements Storage {
  private final Format format;
  private final int threads;
  private final int lanes;
  private final int slabBits;
  private final SlabSupply supply = new SlabSupply();
  private /*real*/ double[][] slabs;
  private int bits;

  /** Creates one amplitude, which is 0. */
  public Slabs(Format format, int threads) {
    this.format = format;
    this.threads = threads;
    lanes = format.lanes();
    slabBits = format.slabBits();
    slabs = new /*real*/ double[][] {new /*real*/ double[length(0)]};
  }

  private int length(int amplitudeBits) {
    return PAD + 2 * Math.max(lanes, 1 << Math.min(amplitudeBits, slabBits));
  }

  /*real*/ double[] slab(long index) {
    return slabs[(int) (index >>> slabBits)];
  }

  /** Returns where in its slab an amplitude's real part is. */
  int offset(long index) {
    int inSlab = (int) index & ((1 << slabBits) - 1);
    return PAD + inSlab + (inSlab & -lanes);
  }

  @Override
  public int bits() {
    return bits;
  }

  @Override
  public void grow(int newBits, int expectedBits) {
    int length = length(expectedBits);
    if (threads > 1) {
      supply.expect(slabCount(expectedBits) - slabs.length, length);
    }
    if (slabs[0].length < length(newBits)) {
      slabs[0] = SpareSlabs.copyOf(slabs[0], length);
    }
    SlabSupply.Order[] orders = new SlabSupply.Order[slabCount(newBits) - slabs.length];
    for (int i = 0; i < orders.length; i++) {
      orders[i] = supply.take(length);
    }
    Workers.run(threads, orders.length, (worker, job) -> orders[job].fill());
    /*real*/ double[][] grown = Arrays.copyOf(slabs, slabCount(newBits));
    for (int i = 0; i < orders.length; i++) {
      grown[slabs.length + i] = orders[i].await();
    }
    slabs = grown;
    bits = newBits;
  }

  @Override
  public void allocate(int newBits) {
    /*real*/ double[][] blank = new /*real*/ double[slabCount(newBits)][];
    Workers.run(
        threads, blank.length, (worker, slab) -> blank[slab] = SpareSlabs.any(length(newBits)));
    slabs = blank;
    bits = newBits;
  }

  @Override
  public void recycle() {
    for (/*real*/ double[] slab : slabs) {
      SpareSlabs.giveBack(slab);
    }
    slabs = new /*real*/ double[0][];
  }

  private int slabCount(int amplitudeBits) {
    return 1 << Math.max(0, amplitudeBits - slabBits);
  }

  @Override
  public void keep(Slice slice) {
    long[] directions = slice.directions();
    int runBits = Math.min(slice.runBits(), slabBits);
    boolean wholeVectors = runBits >= format.laneBits();
    int run = wholeVectors ? 1 << runBits : 1;
    long[] steps = Bits.steps(directions, wholeVectors ? runBits : 0, directions.length);
    long from = slice.start();
    for (long to = 0, n = 1; to < slice.size(); to += run, n++) {
      if (!wholeVectors) {
        slab(to)[offset(to)] = slab(from)[offset(from)];
        slab(to)[offset(to) + lanes] = slab(from)[offset(from) + lanes];
      } else if (from != to) {
        System.arraycopy(slab(from), offset(from), slab(to), offset(to), 2 * run);
      }
      from ^= steps[Long.numberOfTrailingZeros(n)];
    }
    truncate(directions.length);
  }

  /** Drops whole slabs, and clears what is given up of the first so that it can grow again. */
  private void truncate(int newBits) {
    slabs = Arrays.copyOf(slabs, slabCount(newBits));
    Arrays.fill(slabs[0], length(newBits), length(bits), 0);
    for (long lane = 1L << newBits; lane < lanes; lane++) {
      slabs[0][offset(lane)] = 0;
      slabs[0][offset(lane) + lanes] = 0;
    }
    bits = newBits;
  }

  @Override
  public void read(Slice slice, long first, int count, double[] buffer) {
    long[] directions = slice.directions();
    int runBits = Math.min(slice.runBits(), alignment(first, count));
    long[] steps = Bits.steps(directions, runBits, directions.length);
    long index = slice.start() ^ Bits.combine(directions, first);
    for (int done = 0; done < count; done += 1 << runBits) {
      readRun(slab(index), (int) (index & Bits.low(slabBits)), 1 << runBits, buffer, 2 * done);
      index ^= steps[Long.numberOfTrailingZeros(((first + done) >> runBits) + 1)];
    }
  }

  /** Returns log2 of the longest runs that tile a range and stay within a slab. */
  private int alignment(long first, int count) {
    return Math.min(slabBits, Long.numberOfTrailingZeros(first | count));
  }

  private void readRun(/*real*/ double[] slab, int from, int count, double[] buffer, int to) {
    int lanes = this.lanes;
    for (int i = 0; i < count; i++) {
      int at = PAD + from + i + ((from + i) & -lanes);
      buffer[to + 2 * i] = slab[at];
      buffer[to + 2 * i + 1] = slab[at + lanes];
    }
  }

  @Override
  public void readProbabilities(long first, double[] buffer) {
    int lanes = this.lanes;
    int run = 1 << alignment(first, buffer.length);
    for (int done = 0; done < buffer.length; done += run) {
      /*real*/ double[] slab = slab(first + done);
      int from = (int) ((first + done) & Bits.low(slabBits));
      for (int i = 0; i < run; i++) {
        int at = PAD + from + i + ((from + i) & -lanes);
        double re = slab[at];
        double im = slab[at + lanes];
        buffer[done + i] = re * re + im * im;
      }
    }
  }

  @Override
  @SuppressWarnings("cast") // needed in single precision
  public void write(long first, int count, double[] buffer) {
    int lanes = this.lanes;
    int run = 1 << alignment(first, count);
    for (int done = 0; done < count; done += run) {
      /*real*/ double[] slab = slab(first + done);
      int from = (int) ((first + done) & Bits.low(slabBits));
      for (int i = 0; i < run; i++) {
        int at = PAD + from + i + ((from + i) & -lanes);
        slab[at] = (/*real*/ double) buffer[2 * (done + i)];
        slab[at + lanes] = (/*real*/ double) buffer[2 * (done + i) + 1];
      }
    }
  }

  @Override
  public void pack(Slice slice, long first, int count, ByteBuffer out) {
    new Packer(this, format, slice, count).fill(first, out.asDoubleBuffer().limit(2 * count));
  }

  @Override
  public void unpack(long first, int count, ByteBuffer in) {
    DoubleBuffer numbers = in.asDoubleBuffer();
    int run = 1 << alignment(first, count);
    for (long to = first; to < first + count; to += run) {
      numbers.get(slab(to), offset(to), 2 * run);
    }
  }

  @Override
  public void run(Tiling tiling, List<TileLoop> loops, long base) {
    try (TileRunner runner = new TileRunner(this, format, threads, tiling, loops, base)) {
      runner.apply();
    }
  }

  @Override
  public double[] observe(Tiling tiling, List<TileLoop.Observation> observations, long base) {
    try (TileRunner runner = new TileRunner(this, format, threads, tiling, observations, base)) {
      return runner.observe();
    }
  }

  @Override
  public Storage copy() {
    Slabs copy = new Slabs(format, threads);
    copy.bits = bits;
    copy.slabs = new /*real*/ double[slabs.length][];
    Workers.run(
        threads,
        slabs.length,
        (worker, slab) -> copy.slabs[slab] = SpareSlabs.copyOf(slabs[slab], length(bits)));
    return copy;
  }
}
