package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.loop.TileLoop;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Turns the ops of one pass into as few loops of the tile as it can, layer by layer. */
final class LoopPlanner {
  private final LinearMap toTile;
  private final int laneBits;
  private final int tileBits;
  private final int tableBits;
  private final int windowSize;
  private final List<TileLoop> loops = new ArrayList<>();
  private final DiagonalPool pool;
  private List<Op> window = new ArrayList<>();

  /** Creates a planner that updates {@code toTile} whenever it rearranges the tile. */
  LoopPlanner(LinearMap toTile, int laneBits, int tileBits, int shardBits) {
    this.toTile = toTile;
    this.laneBits = laneBits;
    this.tileBits = tileBits;
    tableBits = CostModel.tableBits(shardBits);
    windowSize = CostModel.loopWindow(shardBits);
    pool = new DiagonalPool(tableBits, op -> loops.add(new TileLoop.General(op.mapped(toTile))));
  }

  List<TileLoop> loops() {
    return loops;
  }

  /** Returns the diagonals that no loop has needed yet. */
  DiagonalPool pool() {
    return pool;
  }

  /** Gives each op its own loop, for a tile so small that a loop costs less than saving one. */
  void planInOrder(List<Op> ops) {
    for (Op op : ops) {
      if (op.isDiagonal()) {
        pool.add(op);
        continue;
      }
      if (op.moves() == 4 && inLanes(op)) {
        flip(LaneFlips.clearing(toTile.directions(op.directions()), laneBits, tileBits));
      }
      runAlone(op);
    }
  }

  void plan(List<Op> ops) {
    Iterator<Op> source = ops.iterator();
    while (source.hasNext() || !window.isEmpty()) {
      while (source.hasNext() && window.size() < windowSize) {
        window.add(source.next());
      }
      List<Op> layer = takeLayer();
      List<Op> postponed = runUnhindered(layer);
      boolean stuck = !layer.isEmpty() && postponed.size() == layer.size();
      window.addAll(0, postponed);
      if (stuck && !clearLanes()) {
        runAlone(window.remove(leastSuitedToWait(postponed)));
      }
    }
  }

  /** Takes the ops that wait for nothing. Diagonals go to the pool; the rest commute. */
  private List<Op> takeLayer() {
    List<Op> layer = new ArrayList<>();
    List<Op> rest = new ArrayList<>(window.size());
    Blockers blockers = new Blockers();
    for (Op op : window) {
      if (blockers.block(op)) {
        rest.add(op);
      } else if (op.isDiagonal()) {
        pool.add(op);
        continue;
      } else {
        layer.add(op);
      }
      blockers.add(op);
    }
    window = rest;
    return layer;
  }

  /** Runs what can run at full speed; returns the ops in lanes, and a rotation left unpaired. */
  private List<Op> runUnhindered(List<Op> layer) {
    List<Op> postponed = new ArrayList<>();
    Op unpaired = null;
    for (Op op : layer) {
      if (!needsClearLanes(op)) {
        runAlone(op);
      } else if (inLanes(op)) {
        postponed.add(op);
      } else if (op.moves() == 4) {
        runAlone(op);
      } else if (unpaired == null) {
        unpaired = op;
      } else {
        runShears(unpaired, op);
        unpaired = null;
      }
    }
    if (unpaired != null) {
      postponed.add(0, unpaired);
    }
    return postponed;
  }

  /** Returns the position of an op that can run where it is; dense ops in lanes cannot. */
  private int leastSuitedToWait(List<Op> postponed) {
    int position = 0;
    while (postponed.get(position).moves() == 4) {
      position++;
    }
    return position;
  }

  private static boolean needsClearLanes(Op op) {
    return op.moves() == 4 || Rotation.fits(op);
  }

  private boolean inLanes(Op op) {
    long lanes = 0;
    for (long direction : op.directions()) {
      lanes |= toTile.direction(direction) & Bits.low(laneBits);
    }
    return lanes != 0;
  }

  /** Moves the coming ops' directions out of the lanes, if that is needed or pays. */
  private boolean clearLanes() {
    if (!inLanes(window.get(0))) {
      return false;
    }
    Span wanted = new Span();
    double saving = 0;
    for (Op op : window) {
      if (needsClearLanes(op)
          && wanted.addAllWithin(toTile.directions(op.directions()), tileBits - laneBits)
          && inLanes(op)) {
        saving +=
            op.moves() == 4 ? Double.POSITIVE_INFINITY : CostModel.CROSSING - CostModel.ONE_QUBIT;
      }
    }
    List<LaneFlips.Flip> flips = LaneFlips.clearing(wanted.basis(), laneBits, tileBits);
    if (saving <= flips.size() * CostModel.CROSSING) {
      return false;
    }
    flip(flips);
    return true;
  }

  private void flip(List<LaneFlips.Flip> flips) {
    for (LaneFlips.Flip flip : flips) {
      loops.add(new TileLoop.General(Op.flip(flip.direction(), flip.selector())));
      toTile.thenFlip(flip.direction(), flip.selector());
    }
  }

  private void runAlone(Op op) {
    Op merged = pool.mergeInto(op, op.directions(), tableBits - 2 * op.directions().length + 1);
    loops.add(new TileLoop.General(merged.mapped(toTile)));
  }

  private void runShears(Op first, Op second) {
    Rotation a = Rotation.of(first);
    Rotation b = Rotation.of(second);
    long[] directions = {first.directions()[0], second.directions()[0]};
    Op diagonal = pool.mergeInto(a.before().then(b.before()), directions, tableBits);
    loops.add(new TileLoop.Shears(diagonal.mapped(toTile), shear(first, a), shear(second, b)));
  }

  private TileLoop.Shear shear(Op op, Rotation rotation) {
    Op after = rotation.after();
    if (after != null) {
      pool.add(after);
    }
    return new TileLoop.Shear(
        toTile.direction(op.directions()[0]), toTile.selector(op.selectors()[0]), rotation.slope());
  }
}
