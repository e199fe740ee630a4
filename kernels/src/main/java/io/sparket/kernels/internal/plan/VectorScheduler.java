package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.loop.Tiling;
import io.sparket.kernels.internal.plan.SumStages.Stage;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.ShardRanges;
import io.sparket.kernels.internal.state.Step;
import io.sparket.kernels.internal.state.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Plans linear algebra on a few vectors that are stored as one state. The low bits of a frame index
 * are the position in a vector, and the bits above them number the vector.
 */
public final class VectorScheduler {
  /** Ops that may run in any order. Their passes are planned again only after an exchange. */
  public static final class Sum {
    private final List<Stage> stages;
    private List<Step> passes = List.of();
    private long plannedAtExchange = -1;

    private Sum(List<Stage> stages) {
      this.stages = stages;
    }
  }

  private final Backend backend;
  private final Runnable countPass;
  private final Layout layout;
  private final long vectorBits;
  private final int bits;
  private final int localBits;

  /** The subspace to return to when the vectors have been parted. */
  private Span home;

  private long exchanges;

  /**
   * Takes over a settled state; {@link #widen} or {@link #resume} must follow.
   *
   * @param countPass called for every pass
   */
  public VectorScheduler(
      Backend backend,
      ShardRanges ranges,
      int positionBits,
      int vectorBitCount,
      Runnable countPass) {
    this.backend = backend;
    this.countPass = countPass;
    vectorBits = Bits.low(vectorBitCount) << positionBits;
    bits = positionBits + vectorBitCount;
    localBits = Math.min(bits, Math.max(bits - backend.partitionBits(), vectorBitCount + 1));
    home = Span.of(Bits.split(vectorBits));
    layout = Layout.of(ranges);
  }

  /** Widens the state with zeros; its amplitudes take the first positions of vector 0. */
  public void widen() {
    long stored = layout.stored();
    long[] storedFirst =
        LongStream.concat(LongStream.of(Bits.split(stored)), LongStream.of(Bits.split(~stored)))
            .toArray();
    layout.map().then(LinearMap.sending(storedFirst));
    grow(Long.bitCount(stored));
  }

  /** Takes the state for all the vectors, given the map from frame indices to stored ones. */
  public void resume(LinearMap toStored) {
    layout.map().then(toStored);
    if (layout.localBits() != localBits) {
      exchange(home);
    }
  }

  /** Returns how the vectors lie in shards. */
  public ShardRanges ranges() {
    return ShardRanges.of(layout.stored());
  }

  private void grow(int storedBits) {
    for (int bit = storedBits; bit < bits; ) {
      if (layout.localBits() >= localBits) {
        exchange(new Span());
      }
      while (bit < bits && layout.localBits() < localBits) {
        layout.store(1L << bit++);
      }
      backend.run(new Steps.Grow(layout.localBits(), layout.localBits()));
    }
  }

  /** Prepares ops that commute, each with the same move from one vector to another. */
  public Sum prepare(List<Op> ops) {
    return new Sum(SumStages.of(ops, vectorBits, bits, localBits));
  }

  /** Runs all the ops of a sum, starting with those that need no exchange. */
  public void run(Sum sum) {
    List<Stage> waiting = new ArrayList<>(sum.stages);
    home = waiting.get(0).local();
    while (!waiting.isEmpty()) {
      int ready = 0;
      while (ready < waiting.size() && !isLocal(waiting.get(ready).ops())) {
        ready++;
      }
      if (ready == waiting.size()) {
        ready = 0;
        exchange(waiting.get(0).local());
      }
      List<Op> ops = waiting.remove(ready).ops();
      if (sum.stages.size() > 1 || sum.plannedAtExchange != exchanges) {
        sum.passes = passes(ops);
        sum.plannedAtExchange = exchanges;
      }
      sum.passes.forEach(this::run);
    }
  }

  /** Runs a step on stored indices. */
  public void run(Step step) {
    countPass.run();
    backend.run(step);
  }

  /** Runs ops, in order, that change no position. */
  public void runInOrder(List<Op> ops) {
    align();
    passes(ops).forEach(this::run);
  }

  /** Returns the expectations of ops that change no position. */
  public double[] observe(List<Op> ops) {
    align();
    List<TileLoop.Observation> observations = new ArrayList<>();
    ops.forEach(op -> observations.add(new TileLoop.Observation(op, observations.size())));
    return backend.ask(ObservationPlanner.plan(observations, ops.size(), layout, backend.format()));
  }

  /**
   * Brings each position of all vectors into one shard, and returns the map from frame indices to
   * stored indices, which holds until the next sum is run.
   */
  public LinearMap align() {
    if (!isLocal(Bits.split(vectorBits))) {
      exchange(home);
    }
    return layout.map();
  }

  /** Drops all vectors but the first, and returns how that lies in shards. */
  public ShardRanges keepFirst() {
    align();
    for (long bit : Bits.split(vectorBits)) {
      long condition = layout.map().selector(bit) & layout.stored();
      backend.run(new Steps.Collapse(condition, layout.drop(condition)));
    }
    return ranges();
  }

  /** Returns the frame direction of each bit of a stored index that is in use. */
  public long[] storedDirections() {
    return layout.directionsOf(layout.stored());
  }

  private boolean isLocal(List<Op> ops) {
    return ops.stream().allMatch(op -> isLocal(op.directions()));
  }

  private boolean isLocal(long[] directions) {
    return (Bits.union(layout.map().directions(directions)) & layout.global()) == 0;
  }

  private void exchange(Span wanted) {
    backend.exchange(layout.localise(wanted, bits - localBits));
    exchanges++;
  }

  /** Gives each pass every op that its tile has room for; ops in one subspace keep their order. */
  private List<Step> passes(List<Op> ops) {
    if (layout.localBits() <= CostModel.UNPLANNED_BITS) {
      return List.of(new Steps.Unplanned(ops.stream().map(op -> op.mapped(layout.map())).toList()));
    }
    Format format = backend.format();
    List<Step> passes = new ArrayList<>();
    for (List<Op> waiting = ops; !waiting.isEmpty(); ) {
      Span tile = Span.of(Tiles.required(layout, format));
      List<Op> now = new ArrayList<>();
      List<Op> later = new ArrayList<>();
      for (Op op : waiting) {
        boolean fits =
            now.size() < CostModel.PASS_OPS
                && tile.addAllWithin(op.directions(), Tiles.bits(layout, format));
        (fits ? now : later).add(op);
      }
      passes.add(pass(Tiles.containing(tile, layout, format), now));
      waiting = later;
    }
    return passes;
  }

  private Step pass(Tiling tiling, List<Op> ops) {
    LinearMap toTile = layout.map().copy();
    toTile.then(LinearMap.sending(tiling.directions()).inverse());
    return new Steps.Pass(
        tiling, ops.stream().<TileLoop>map(op -> new TileLoop.General(op.mapped(toTile))).toList());
  }
}
