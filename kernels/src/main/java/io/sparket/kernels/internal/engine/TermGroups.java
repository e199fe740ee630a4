package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.gates.Frame;
import io.sparket.kernels.internal.gates.GateOps;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.plan.CostModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rewrites Pauli sums as few observations: terms that share an X mask share a table. */
final class TermGroups {
  /** Terms whose selectors together fit in one table. */
  private static final class Group {
    private final Span selectors;
    private Op sum;

    Group(Op first) {
      selectors = Span.of(first.selectors());
      sum = first;
    }
  }

  /** A term tries only the latest groups, so that grouping stays linear in the terms. */
  private static final int GROUPS_TRIED = 32;

  private TermGroups() {}

  /** Returns observations on frame indices; each sum's slot is its position. */
  static List<TileLoop.Observation> of(List<PauliSum> sums, Frame frame) {
    List<TileLoop.Observation> observations = new ArrayList<>();
    for (int slot = 0; slot < sums.size(); slot++) {
      for (List<Group> groups : group(sums.get(slot), frame).values()) {
        for (Group group : groups) {
          observations.add(new TileLoop.Observation(group.sum, slot));
        }
      }
    }
    return observations;
  }

  private static Map<Long, List<Group>> group(PauliSum sum, Frame frame) {
    int tableBits = CostModel.tableBits(Long.bitCount(frame.active()));
    Map<Long, List<Group>> byDirection = new LinkedHashMap<>();
    for (PauliTerm term : sum.terms()) {
      // A term that leads out of the active subspace meets only zeros there.
      if ((frame.direction(term.string().xMask()) & ~frame.active()) == 0) {
        Op op =
            frame.translate(GateOps.pauli(0, new Complex(term.coefficient(), 0), term.string()));
        long direction = Bits.union(op.directions());
        add(op, byDirection.computeIfAbsent(direction, key -> new ArrayList<>()), tableBits);
      }
    }
    return byDirection;
  }

  private static void add(Op op, List<Group> groups, int tableBits) {
    for (int i = Math.max(0, groups.size() - GROUPS_TRIED); i < groups.size(); i++) {
      Group group = groups.get(i);
      if (group.selectors.addAllWithin(op.selectors(), tableBits)) {
        group.sum = group.sum.plus(op);
        return;
      }
    }
    groups.add(new Group(op));
  }
}
