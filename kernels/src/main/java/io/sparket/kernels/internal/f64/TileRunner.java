package io.sparket.kernels.internal.f64;

import static io.sparket.kernels.internal.f64.Workspace.PAD;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.loop.TileWalk;
import io.sparket.kernels.internal.loop.Tiling;
import io.sparket.kernels.internal.loop.WalkBuilder;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.VectorSupport;
import io.sparket.kernels.internal.state.Workers;
import java.util.List;

/**
 * One pass over one shard. The workspace holds a tile for each worker, then each loop's slopes and
 * table. Tiles start at multiples of their size, so that xor can address them.
 */
final class TileRunner implements AutoCloseable {
  /** Sums are kept by job, not by thread, so that their rounding never varies. */
  private static final int MAX_JOBS = 256;

  private final Slabs slabs;
  private final Tiling tiling;
  private final Kernels kernels;
  private final TileWalk[] walks;
  private final int[] tables;
  private final /*real*/ double[] memory;
  private final int jobs;
  private final int workers;
  private final int tileLength;
  private final int runLength;
  private final long[] runSteps;

  TileRunner(
      Slabs slabs,
      Format format,
      int threads,
      Tiling tiling,
      List<? extends TileLoop> loops,
      long base) {
    this.slabs = slabs;
    this.tiling = tiling;
    kernels =
        VectorSupport.claim(format) ? VectorKernels.create() : new ScalarKernels(format.lanes());
    jobs = Math.min(tiling.tiles(), MAX_JOBS);
    workers = Math.min(threads, jobs);
    tileLength = 2 << tiling.tileBits();
    runLength = 2 << tiling.runBits();
    runSteps = Bits.steps(tiling.directions(), tiling.runBits(), tiling.tileBits());
    walks = new TileWalk[loops.size()];
    tables = new int[walks.length];
    int end = workers * tileLength;
    for (int i = 0; i < walks.length; i++) {
      walks[i] = WalkBuilder.build(loops.get(i), tiling, format.laneBits(), base);
      tables[i] = end + walks[i].slopes().length;
      end = Math.addExact(tables[i], walks[i].table().length);
    }
    if (kernels instanceof VectorKernels && slabs.bits() > WarmUp.SMALL_BITS) {
      for (TileWalk walk : walks) {
        WarmUp.await(kernels, walk.kernel());
      }
    }
    memory = Workspace.borrow(end);
    for (int i = 0; i < walks.length; i++) {
      place(walks[i].slopes(), tables[i] - walks[i].slopes().length);
      place(walks[i].table(), tables[i]);
    }
  }

  @SuppressWarnings("cast") // needed in single precision
  private void place(double[] numbers, int offset) {
    for (int i = 0; i < numbers.length; i++) {
      memory[PAD + offset + i] = (/*real*/ double) numbers[i];
    }
  }

  void apply() {
    Workers.run(
        workers,
        jobs,
        (worker, job) -> {
          for (int tile = firstTile(job); tile < firstTile(job + 1); tile++) {
            applyTo(tile, worker * tileLength);
          }
        });
  }

  private void applyTo(int tile, int offset) {
    boolean gathered = false;
    for (int i = 0; i < walks.length; i++) {
      if (walks[i].visits(tile)) {
        if (!gathered) {
          gather(tile, offset);
          gathered = true;
        }
        kernels.apply(memory, walks[i], walks[i].cursor(tile) + offset, PAD + tables[i]);
      }
    }
    if (gathered) {
      scatter(tile, offset);
    }
  }

  double[] observe() {
    double[][] sums = new double[jobs][walks.length];
    Workers.run(
        workers,
        jobs,
        (worker, job) -> {
          for (int tile = firstTile(job); tile < firstTile(job + 1); tile++) {
            observe(tile, worker * tileLength, sums[job]);
          }
        });
    for (int job = 1; job < jobs; job++) {
      for (int i = 0; i < walks.length; i++) {
        sums[0][i] += sums[job][i];
      }
    }
    return sums[0];
  }

  private void observe(int tile, int offset, double[] sums) {
    gather(tile, offset);
    for (int i = 0; i < walks.length; i++) {
      sums[i] += kernels.observe(memory, walks[i], walks[i].cursor(tile) + offset, PAD + tables[i]);
    }
  }

  private int firstTile(int job) {
    return job * (tiling.tiles() / jobs);
  }

  private void gather(int tile, int offset) {
    long index = Bits.combine(tiling.directions(), (long) tile << tiling.tileBits());
    for (int at = 0, n = 1; at < tileLength; at += runLength, n++) {
      System.arraycopy(
          slabs.slab(index), slabs.offset(index), memory, PAD + offset + at, runLength);
      index ^= runSteps[Integer.numberOfTrailingZeros(n)];
    }
  }

  private void scatter(int tile, int offset) {
    long index = Bits.combine(tiling.directions(), (long) tile << tiling.tileBits());
    for (int at = 0, n = 1; at < tileLength; at += runLength, n++) {
      System.arraycopy(
          memory, PAD + offset + at, slabs.slab(index), slabs.offset(index), runLength);
      index ^= runSteps[Integer.numberOfTrailingZeros(n)];
    }
  }

  @Override
  public void close() {
    Workspace.giveBack(memory);
  }
}
