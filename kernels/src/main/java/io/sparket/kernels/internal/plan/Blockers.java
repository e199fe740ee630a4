package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;

/**
 * The ops that have been passed over. A later op may overtake them if neither side's selectors
 * notice the other's directions, for then they commute.
 */
final class Blockers {
  private final Span directions = new Span();
  private final Span selectors = new Span();
  private long moved;
  private long read;

  void add(Op op) {
    directions.addAll(op.directions());
    selectors.addAll(op.selectors());
    moved |= Bits.union(op.directions());
    read |= Bits.union(op.selectors()) | Bits.union(op.conditions());
    for (long condition : op.conditions()) {
      selectors.add(condition & ~Bits.ONE);
    }
  }

  boolean block(Op op) {
    return detects(selectors, read, op.directions())
        || detects(directions, moved, op.selectors())
        || detects(directions, moved, op.conditions());
  }

  private static boolean detects(Span span, long union, long[] masks) {
    for (long mask : masks) {
      if ((mask & union) != 0 && span.detects(mask)) {
        return true;
      }
    }
    return false;
  }
}
