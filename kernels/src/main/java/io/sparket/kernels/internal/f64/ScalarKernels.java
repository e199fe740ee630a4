package io.sparket.kernels.internal.f64;

import static io.sparket.kernels.internal.f64.Workspace.PAD;

import io.sparket.kernels.internal.loop.TileWalk;

/** The fall-back: every kernel in plain Java, for any number of lanes. */
final class ScalarKernels implements Kernels {
  private final int lanes;

  ScalarKernels(int lanes) {
    this.lanes = lanes;
  }

  @Override
  public void apply(/*real*/ double[] memory, TileWalk walk, long start, int table) {
    long cursor = start;
    for (int n = 1; n <= walk.count(); n++) {
      int at = (int) cursor;
      int entry = table + (int) (cursor >>> 32);
      for (int lane = 0; lane < lanes; lane++) {
        switch (walk.kernel()) {
          case DIAGONAL -> multiply(memory, PAD + at + lane, entry + lane);
          case SHEARS -> shears(memory, walk, at + lane, entry + lane, table - 4 * lanes + lane);
          case DENSE -> dense(memory, walk, at + lane, entry + lane);
          default -> pair(memory, walk, at, entry, lane);
        }
      }
      cursor ^= walk.steps()[Integer.numberOfTrailingZeros(n)];
    }
  }

  private void multiply(/*real*/ double[] memory, int at, int coefficient) {
    /*real*/ double re = memory[at];
    /*real*/ double im = memory[at + lanes];
    memory[at] = re(memory, coefficient, re, im);
    memory[at + lanes] = im(memory, coefficient, re, im);
  }

  private void shears(/*real*/ double[] memory, TileWalk walk, int at, int entry, int slopes) {
    int a = PAD + at;
    int b = PAD + (at ^ walk.first());
    int c = PAD + (at ^ walk.second());
    int d = PAD + (at ^ walk.first() ^ walk.second());
    multiply(memory, a, entry);
    multiply(memory, b, entry + 2 * lanes);
    multiply(memory, c, entry + 4 * lanes);
    multiply(memory, d, entry + 6 * lanes);
    shear(memory, a, b, memory[slopes]);
    shear(memory, c, d, memory[slopes]);
    shear(memory, a, c, memory[slopes + 2 * lanes]);
    shear(memory, b, d, memory[slopes + 2 * lanes]);
  }

  private void shear(/*real*/ double[] memory, int low, int high, /*real*/ double slope) {
    /*real*/ double re = memory[low];
    /*real*/ double im = memory[low + lanes];
    memory[low] -= slope * memory[high];
    memory[low + lanes] -= slope * memory[high + lanes];
    memory[high] += slope * re;
    memory[high + lanes] += slope * im;
  }

  private void pair(/*real*/ double[] memory, TileWalk walk, int at, int entry, int lane) {
    int partner = lane ^ walk.laneFlip();
    if (walk.first() == 0 && partner < lane) {
      return;
    }
    int a = PAD + at + lane;
    int b = PAD + (at ^ walk.first()) + partner;
    /*real*/ double ar = memory[a];
    /*real*/ double ai = memory[a + lanes];
    /*real*/ double br = memory[b];
    /*real*/ double bi = memory[b + lanes];
    int row = entry + lane;
    memory[a] = re(memory, row, ar, ai) + re(memory, row + 2 * lanes, br, bi);
    memory[a + lanes] = im(memory, row, ar, ai) + im(memory, row + 2 * lanes, br, bi);
    row = entry + 4 * lanes + partner;
    memory[b] = re(memory, row, ar, ai) + re(memory, row + 2 * lanes, br, bi);
    memory[b + lanes] = im(memory, row, ar, ai) + im(memory, row + 2 * lanes, br, bi);
  }

  private void dense(/*real*/ double[] memory, TileWalk walk, int at, int entry) {
    /*real*/ double ar = memory[corner(walk, at, 0)];
    /*real*/ double ai = memory[corner(walk, at, 0) + lanes];
    /*real*/ double br = memory[corner(walk, at, 1)];
    /*real*/ double bi = memory[corner(walk, at, 1) + lanes];
    /*real*/ double cr = memory[corner(walk, at, 2)];
    /*real*/ double ci = memory[corner(walk, at, 2) + lanes];
    /*real*/ double dr = memory[corner(walk, at, 3)];
    /*real*/ double di = memory[corner(walk, at, 3) + lanes];
    for (int corner = 0, a = entry; corner < 4; corner++, a += 12 * lanes) {
      int b = a + 3 * lanes;
      int c = b + 3 * lanes;
      int d = c + 3 * lanes;
      /*real*/ double shared =
          memory[a] * (ar + ai)
              + memory[b] * (br + bi)
              + memory[c] * (cr + ci)
              + memory[d] * (dr + di);
      memory[corner(walk, at, corner)] =
          shared
              + memory[a + lanes] * ai
              + memory[b + lanes] * bi
              + memory[c + lanes] * ci
              + memory[d + lanes] * di;
      memory[corner(walk, at, corner) + lanes] =
          shared
              + memory[a + 2 * lanes] * ar
              + memory[b + 2 * lanes] * br
              + memory[c + 2 * lanes] * cr
              + memory[d + 2 * lanes] * dr;
    }
  }

  @Override
  public double observe(/*real*/ double[] memory, TileWalk walk, long start, int table) {
    double sum = 0;
    long cursor = start;
    for (int n = 1; n <= walk.count(); n++) {
      int entry = table + (int) (cursor >>> 32);
      for (int lane = 0; lane < lanes; lane++) {
        int a = PAD + (int) cursor + lane;
        int b = PAD + ((int) cursor ^ walk.first()) + (lane ^ walk.laneFlip());
        sum +=
            memory[b] * re(memory, entry + lane, memory[a], memory[a + lanes])
                + memory[b + lanes] * im(memory, entry + lane, memory[a], memory[a + lanes]);
      }
      cursor ^= walk.steps()[Integer.numberOfTrailingZeros(n)];
    }
    return sum;
  }

  private static int corner(TileWalk walk, int at, int corner) {
    return PAD + (at ^ (walk.first() & -(corner & 1)) ^ (walk.second() & -(corner >> 1)));
  }

  /** Returns the real part of a table coefficient times re + i·im. */
  private /*real*/ double re(
      /*real*/ double[] memory, int coefficient, /*real*/ double re, /*real*/ double im) {
    return memory[coefficient] * re - memory[coefficient + lanes] * im;
  }

  /** Returns the imaginary part of the same product. */
  private /*real*/ double im(
      /*real*/ double[] memory, int coefficient, /*real*/ double re, /*real*/ double im) {
    return memory[coefficient] * im + memory[coefficient + lanes] * re;
  }
}
