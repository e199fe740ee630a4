package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.loop.Tiling;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Step;
import io.sparket.kernels.internal.state.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Plans ops that need no exchange: it grows the shards as late as it can, and cuts passes. */
final class PassPlanner {
  private final Layout layout;
  private final Format format;
  private final Consumer<Step> out;

  PassPlanner(Layout layout, Format format, Consumer<Step> out) {
    this.layout = layout;
    this.format = format;
    this.out = out;
  }

  /** Returns the local bits that the shards will have once all these ops have run. */
  int finalBits(List<Op> ops) {
    Span unstored = new Span();
    for (Op op : ops) {
      for (long direction : op.directions()) {
        unstored.add(layout.map().direction(direction) & ~layout.stored());
      }
    }
    return layout.localBits() + unstored.size();
  }

  /**
   * Emits one pass, or one growth, and returns the ops that are left. Diagonals at the end of a
   * pass are among those, unless {@code finish} is set and nothing else is left.
   */
  List<Op> advance(List<Op> ops, int finalBits, boolean finish) {
    if (finalBits <= CostModel.UNPLANNED_BITS) {
      runUnplanned(ops, finalBits);
      return List.of();
    }
    int eager = Math.max(CostModel.UNPLANNED_BITS + 1, finalBits - CostModel.DELAYED_DOUBLINGS);
    if (layout.localBits() < eager) {
      grow(ops, eager, finalBits);
      return ops;
    }
    Span tile = chooseTile(ops);
    Split split = Split.within(tile, ops, CostModel.PASS_OPS);
    if (layout.localBits() < finalBits && (!split.moves() || split.cost() < CostModel.PASS / 2)) {
      grow(ops, layout.localBits() + 1, finalBits);
      return ops;
    }
    return runPass(tile, split, finish);
  }

  private void runUnplanned(List<Op> ops, int finalBits) {
    if (layout.localBits() < finalBits) {
      for (Op op : ops) {
        for (long direction : op.directions()) {
          layout.store(direction);
        }
      }
      out.accept(new Steps.Grow(finalBits, finalBits));
    }
    List<Op> stored = new ArrayList<>(ops.size());
    for (Op op : ops) {
      stored.add(op.mapped(layout.map()));
    }
    out.accept(new Steps.Unplanned(stored));
  }

  private void grow(List<Op> ops, int bits, int finalBits) {
    SubspaceSearch demands =
        new SubspaceSearch(
            ops, List.of(), layout.directionsOf(layout.local()), Bits.NONE, Long.SIZE);
    for (long direction : demands.mostNeeded(bits).basis()) {
      layout.store(direction);
    }
    out.accept(new Steps.Grow(layout.localBits(), finalBits));
  }

  private Span chooseTile(List<Op> ops) {
    int tileBits = Tiles.bits(layout, format);
    if (layout.localBits() == tileBits) {
      return Span.of(layout.directionsOf(layout.local()));
    }
    Span stored = Span.of(layout.directionsOf(layout.local()));
    List<Op> runnable = Split.within(stored, ops, CostModel.PASS_OPS).now();
    long[] required = Tiles.required(layout, format);
    SubspaceSearch demands = new SubspaceSearch(runnable, List.of(), required, Bits.NONE, tileBits);
    return layout.localBits() < CostModel.SEARCH_BITS ? demands.firstCome() : demands.best();
  }

  private List<Op> runPass(Span tile, Split split, boolean finish) {
    Tiling tiling = Tiles.containing(tile, layout, format);
    LinearMap fromTile = LinearMap.sending(tiling.directions());
    layout.map().then(fromTile.inverse());

    LoopPlanner planner =
        new LoopPlanner(layout.map(), format.laneBits(), tiling.tileBits(), layout.localBits());
    if (layout.localBits() <= CostModel.inOrderBits(format)) {
      planner.planInOrder(split.now());
    } else {
      planner.plan(split.now());
    }
    boolean crowded = planner.pool().waiting().size() > CostModel.PASS_OPS / 2;
    if (crowded || !split.moves() || (finish && split.later().isEmpty())) {
      planner.pool().flush();
    }
    layout.map().then(fromTile);
    out.accept(new Steps.Pass(tiling, planner.loops()));
    List<Op> rest = new ArrayList<>(planner.pool().waiting());
    rest.addAll(split.later());
    return rest;
  }
}
