package io.sparket.kernels.internal.f64;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Lends the arrays that hold a pass's tiles and tables.
 *
 * <p>Vector loads are much faster when aligned, and Java cannot ask for alignment. But G1 puts an
 * array of half a region or more at the start of a region, and never moves it; {@link #PAD} then
 * takes the data from the end of the 16-byte header to the next cache line. Under another collector
 * everything still works, unaligned.
 */
final class Workspace {
  /** Numbers left unused at the start of every array. */
  static final int PAD = 48 / /*real*/ Double.BYTES;

  /** Masking an offset with this tells the JIT that adding a constant cannot overflow. */
  static final int OFFSETS = (1 << 30) - 1;

  // Unless told otherwise, G1 cuts the heap into about 2048 regions of at most 32 MiB.
  private static final long BYTES =
      Math.max(3 << 20, Math.min(Runtime.getRuntime().maxMemory() / 2048, 16 << 20));
  private static final int LENGTH = (int) (BYTES / /*real*/ Double.BYTES);
  private static final Queue</*real*/ double[]> IDLE = new ConcurrentLinkedQueue<>();

  private Workspace() {}

  /** Returns an array with room for {@code numbers} after its padding. */
  static /*real*/ double[] borrow(int numbers) {
    /*real*/ double[] idle = IDLE.poll();
    if (idle != null && idle.length >= PAD + numbers) {
      return idle;
    }
    return new /*real*/ double[Math.max(LENGTH, PAD + numbers + numbers / 4)];
  }

  static void giveBack(/*real*/ double[] memory) {
    IDLE.add(memory);
  }
}
