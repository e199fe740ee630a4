package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import java.util.ArrayList;
import java.util.List;

/** A list of ops in two parts that, one after the other, are the same operator. */
record Split(List<Op> now, List<Op> later) {
  /**
   * Brings forward up to {@code limit} ops whose directions lie in a subspace. The search gives up
   * only once it has an op that moves amplitudes, since the subspace may be chosen for a late one.
   */
  static Split within(Span subspace, List<Op> ops, int limit) {
    List<Op> now = new ArrayList<>();
    List<Op> later = new ArrayList<>(ops.size());
    Blockers blockers = new Blockers();
    int next = 0;
    int patience = Integer.MAX_VALUE;
    for (int misses = 0; next < ops.size() && now.size() < limit && misses < patience; ) {
      Op op = ops.get(next++);
      if (subspace.containsAll(op.directions()) && !blockers.block(op)) {
        now.add(op);
        misses = 0;
        patience = op.isDiagonal() ? patience : CostModel.PATIENCE;
      } else {
        later.add(op);
        blockers.add(op);
        misses++;
      }
    }
    later.addAll(ops.subList(next, ops.size()));
    return new Split(now, later);
  }

  /** Tells whether an op of the first part moves amplitudes. */
  boolean moves() {
    for (Op op : now) {
      if (!op.isDiagonal()) {
        return true;
      }
    }
    return false;
  }

  double cost() {
    double cost = 0;
    for (Op op : now) {
      cost += CostModel.of(op);
    }
    return cost;
  }
}
