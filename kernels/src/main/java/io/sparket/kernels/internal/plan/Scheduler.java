package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.ShardRanges;
import io.sparket.kernels.internal.state.Step;
import io.sparket.kernels.internal.state.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Holds a bounded window of ops on frame indices, cuts it into stages with an exchange between
 * them, and has each stage cut into passes.
 */
public final class Scheduler {
  /** A shard always has room for a dense op. */
  private static final int MIN_LOCAL_BITS = 2;

  private final Backend backend;
  private final Layout layout;
  private final PassPlanner passes;
  private final Runnable countPass;
  private List<Op> queue = new ArrayList<>();

  /** Set while the queue or the layout disagrees with the shards; a failure leaves it set. */
  private boolean midway;

  /** Creates the scheduler of a new backend; it calls {@code countPass} for every pass. */
  public Scheduler(Backend backend, Runnable countPass) {
    this(backend, new Layout(), countPass);
  }

  /** Creates the scheduler of a backend that has been loaded with a state. */
  public Scheduler(Backend backend, ShardRanges ranges, Runnable countPass) {
    this(backend, Layout.of(ranges), countPass);
  }

  /** Returns how to spread 2^bits amplitudes that are about to be loaded. */
  public static ShardRanges ranges(int bits, int partitionBits) {
    int globalBits = Math.max(0, Math.min(partitionBits, bits - MIN_LOCAL_BITS));
    return new ShardRanges(bits - globalBits, Bits.low(globalBits) << Shard.GLOBAL_SHIFT);
  }

  private Scheduler(Backend backend, Layout layout, Runnable countPass) {
    this.backend = backend;
    this.layout = layout;
    this.countPass = countPass;
    passes = new PassPlanner(layout, backend.format(), this::run);
  }

  /** Returns a scheduler for a fork of the backend. The queue must be empty. */
  public Scheduler copy(Backend fork) {
    return new Scheduler(fork, layout.copy(), countPass);
  }

  /** Queues an op. Neighbours that mix the same pairs become one. */
  public void add(Op op) {
    int last = queue.size() - 1;
    if (last >= 0 && op.moves() == 2 && mergeable(queue.get(last), op)) {
      queue.set(last, queue.get(last).then(op));
    } else {
      queue.add(op);
    }
  }

  private static boolean mergeable(Op first, Op second) {
    return Arrays.equals(first.directions(), second.directions())
        && Arrays.equals(first.conditions(), second.conditions())
        && Span.of(first.selectors()).addAllWithin(second.selectors(), CostModel.MERGED_PAIR_BITS);
  }

  /** Returns the number of ops waiting. */
  public int waiting() {
    return queue.size();
  }

  /**
   * Runs ops until at most {@code keep} are left.
   *
   * @param bits the dimension of the state once every queued op has run
   * @param observed ops that will be observed next, and had better be local by then
   * @param progress told how many ops are left, now and then
   */
  public void drain(int bits, int keep, List<Op> observed, IntConsumer progress) {
    if (midway) {
      throw new IllegalStateException("an earlier failure left the state half updated");
    }
    if (queue.size() <= keep) {
      return;
    }
    backend.reserve(bits);
    midway = true;
    runStages(bits, keep, observed, progress);
    midway = false;
  }

  private void runStages(int bits, int keep, List<Op> observed, IntConsumer progress) {
    if (backend.partitionBits() == 0) {
      queue = runLocal(queue, bits, keep, keep == 0, progress);
      return;
    }
    Span local = widenedLocal(bits, observed);
    while (true) {
      Split stage = Split.within(local, queue, Integer.MAX_VALUE);
      boolean last = stage.later().isEmpty();
      int after = stage.later().size();
      queue =
          stage.moves() || last
              ? runLocal(
                  stage.now(),
                  passes.finalBits(stage.now()),
                  0,
                  last,
                  left -> progress.accept(left + after))
              : stage.now();
      queue.addAll(stage.later());
      if (queue.size() <= keep) {
        return;
      }
      local = nextLocal(bits, observed);
    }
  }

  /** Returns the ops that are left: at most {@code keep}, or diagonals unless {@code finish}. */
  private List<Op> runLocal(
      List<Op> ops, int finalBits, int keep, boolean finish, IntConsumer progress) {
    List<Op> rest = ops;
    while (rest.size() > keep && (finish || keep > 0 || new Split(rest, List.of()).moves())) {
      rest = passes.advance(rest, finalBits, finish);
      progress.accept(rest.size());
    }
    return new ArrayList<>(rest);
  }

  private int localLimit(int bits) {
    return Math.max(bits - backend.partitionBits(), MIN_LOCAL_BITS);
  }

  /** Returns the local directions, and the unstored ones that the shards have room to grow. */
  private Span widenedLocal(int bits, List<Op> observed) {
    long[] local = layout.directionsOf(layout.local());
    if (local.length >= localLimit(bits)) {
      return Span.of(local);
    }
    long[] global = layout.directionsOf(layout.global());
    return new SubspaceSearch(queue, observed, local, global, localLimit(bits)).best();
  }

  /** Returns the next stage's subspace, after an exchange unless work is left in this one. */
  private Span nextLocal(int bits, List<Op> observed) {
    Span widened = widenedLocal(bits, observed);
    Split stage = Split.within(widened, queue, Integer.MAX_VALUE);
    if (stage.moves() || stage.later().isEmpty()) {
      return widened;
    }
    // Diagonals that could run now go first, so that the search meets the ops that cannot.
    return exchange(stage.later(), observed, localLimit(bits));
  }

  private Span exchange(List<Op> ordered, List<Op> unordered, int limit) {
    Span wanted = new SubspaceSearch(ordered, unordered, Bits.NONE, Bits.NONE, limit).best();
    backend.exchange(layout.localise(wanted, backend.partitionBits()));
    wanted.addAll(layout.directionsOf(layout.local()));
    return wanted;
  }

  private void run(Step step) {
    if (!(step instanceof Steps.Grow)) {
      countPass.run();
    }
    backend.run(step);
  }

  /** Returns the sum of the observations in each slot. The queue must be empty. */
  public double[] observe(List<TileLoop.Observation> observations, int slots) {
    double[] sums = new double[slots];
    List<TileLoop.Observation> waiting = observations;
    while (true) {
      List<TileLoop.Observation> now = new ArrayList<>();
      List<TileLoop.Observation> later = new ArrayList<>();
      for (TileLoop.Observation observation : waiting) {
        long moved = Bits.union(layout.map().directions(observation.op().directions()));
        ((moved & layout.global()) == 0 ? now : later).add(observation);
      }
      if (!now.isEmpty()) {
        double[] part = backend.ask(ObservationPlanner.plan(now, slots, layout, backend.format()));
        Arrays.setAll(sums, slot -> sums[slot] + part[slot]);
      }
      if (later.isEmpty()) {
        return sums;
      }
      waiting = later;
      List<Op> ops = later.stream().map(TileLoop.Observation::op).toList();
      midway = true;
      exchange(List.of(), ops, localLimit(Long.bitCount(layout.stored())));
      midway = false;
    }
  }

  /** Drops the amplitudes where a condition on frame indices reads 1. The queue must be empty. */
  public void collapse(long frameCondition) {
    long condition = layout.map().selector(frameCondition) & (layout.stored() | Bits.ONE);
    midway = true;
    backend.run(new Steps.Collapse(condition, layout.drop(condition)));
    midway = false;
  }

  /** Returns the bits of a stored index that are in use. */
  public long stored() {
    return layout.stored();
  }

  /** Hands over the map from frame indices to stored indices, which from then on are the same. */
  public LinearMap takeLayout() {
    return layout.reset();
  }
}
