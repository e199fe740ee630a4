package io.sparket.kernels.internal.f64;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Passes the slabs of a finished shard on to the next one, which saves clearing, page faults and
 * collections. They are held weakly, so they never keep memory from anything else.
 */
final class SpareSlabs {
  /** Shorter slabs are cheap to make, and may have spare lanes that must stay 0. */
  private static final int LEAST_LENGTH = 1 << 15;

  private static final Map<Integer, Queue<WeakReference</*real*/ double[]>>> BY_LENGTH =
      new ConcurrentHashMap<>();

  private SpareSlabs() {}

  /** Returns a slab with any contents. */
  static /*real*/ double[] any(int length) {
    /*real*/ double[] spare = take(length);
    return spare == null ? new /*real*/ double[length] : spare;
  }

  static /*real*/ double[] zeros(int length) {
    /*real*/ double[] spare = take(length);
    if (spare == null) {
      return new /*real*/ double[length];
    }
    Arrays.fill(spare, 0);
    return spare;
  }

  /** Returns a copy that is cut to a length, or filled up to it with zeros. */
  static /*real*/ double[] copyOf(/*real*/ double[] slab, int length) {
    /*real*/ double[] spare = take(length);
    if (spare == null) {
      return Arrays.copyOf(slab, length);
    }
    int copied = Math.min(length, slab.length);
    System.arraycopy(slab, 0, spare, 0, copied);
    Arrays.fill(spare, copied, length, 0);
    return spare;
  }

  /** Takes a slab that nobody will use again. */
  static void giveBack(/*real*/ double[] slab) {
    if (slab.length >= LEAST_LENGTH) {
      BY_LENGTH
          .computeIfAbsent(slab.length, unused -> new ConcurrentLinkedQueue<>())
          .add(new WeakReference<>(slab));
    }
  }

  private static /*real*/ double @Nullable [] take(int length) {
    Queue<WeakReference</*real*/ double[]>> spares = BY_LENGTH.get(length);
    if (spares == null) {
      return null;
    }
    for (var spare = spares.poll(); spare != null; spare = spares.poll()) {
      /*real*/ double[] slab = spare.get();
      if (slab != null) {
        return slab;
      }
    }
    return null;
  }
}
