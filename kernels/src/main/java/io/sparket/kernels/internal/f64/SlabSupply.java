package io.sparket.kernels.internal.f64;

import io.sparket.kernels.internal.state.Workers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Allocates the slabs that a shard will need in the background. Touching fresh memory is slow, and
 * while a state is still small a core is free to do it.
 */
final class SlabSupply {
  /** One slab, made by whichever thread asks first. */
  static final class Order {
    private final AtomicBoolean started = new AtomicBoolean();
    private final CompletableFuture</*real*/ double[]> slab = new CompletableFuture<>();
    private final int length;

    private Order(int length) {
      this.length = length;
    }

    /** Allocates the slab unless another thread is doing so. */
    void fill() {
      if (!started.getAndSet(true)) {
        try {
          slab.complete(SpareSlabs.zeros(length));
        } catch (OutOfMemoryError exhausted) {
          slab.completeExceptionally(exhausted);
        }
      }
    }

    /*real*/ double[] await() {
      return Workers.await(slab);
    }
  }

  private final Deque<Order> ordered = new ArrayDeque<>();

  /** Makes sure that {@code count} slabs are on their way. */
  void expect(int count, int length) {
    List<Order> added = new ArrayList<>();
    while (ordered.size() < count) {
      ordered.add(new Order(length));
      added.add(ordered.getLast());
    }
    if (!added.isEmpty()) {
      Workers.start(() -> added.forEach(Order::fill));
    }
  }

  /** Returns the next slab's order. */
  Order take(int length) {
    return ordered.isEmpty() ? new Order(length) : ordered.remove();
  }
}
