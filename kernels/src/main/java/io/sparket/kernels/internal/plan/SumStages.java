package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts the terms of w += Hv into stages, with as few exchanges as it can.
 *
 * <p>Either v and w stay together while the partitions are cut anew, which suits terms on few
 * qubits; or w stays where it is and v visits it once for each way that the terms change the
 * partition, which never takes more exchanges than there are partitions.
 */
final class SumStages {
  /** Ops whose directions lie in a subspace that one shard can hold. */
  record Stage(Span local, List<Op> ops) {}

  private SumStages() {}

  /**
   * Returns the stages. In the first, all vectors have a basis state in the same shard.
   *
   * @param vectorBits the bits of a frame index that number the vector
   * @param bits the bits of a frame index
   * @param localBits how many of them a shard holds
   */
  static List<Stage> of(List<Op> ops, long vectorBits, int bits, int localBits) {
    Span home = localBits < bits ? busiest(ops, vectorBits, localBits) : new Span();
    for (int bit = 0; home.size() < localBits; bit++) {
      home.add(1L << bit);
    }
    List<Stage> visiting = visiting(ops, home, vectorBits);
    List<Stage> together = new ArrayList<>();
    List<Op> waiting = take(ops, home, together);
    while (!waiting.isEmpty() && together.size() <= visiting.size()) {
      waiting = take(waiting, busiest(waiting, vectorBits, localBits), together);
    }
    return waiting.isEmpty() ? together : visiting;
  }

  private static Span busiest(List<Op> ops, long vectorBits, int localBits) {
    return new SubspaceSearch(List.of(), ops, Bits.split(vectorBits), Bits.NONE, localBits).best();
  }

  /** Adds the stage of a subspace, and returns the ops that are left. */
  private static List<Op> take(List<Op> ops, Span local, List<Stage> stages) {
    List<Op> now = new ArrayList<>();
    List<Op> later = new ArrayList<>();
    for (Op op : ops) {
      (local.containsAll(op.directions()) ? now : later).add(op);
    }
    stages.add(new Stage(local, now));
    return later;
  }

  private static List<Stage> visiting(List<Op> ops, Span home, long vectorBits) {
    Map<Long, Stage> byShift = new LinkedHashMap<>();
    byShift.put(0L, new Stage(home, new ArrayList<>()));
    for (Op op : ops) {
      long direction = op.directions()[0];
      byShift
          .computeIfAbsent(home.reduce(direction), shift -> visit(direction, home, vectorBits))
          .ops()
          .add(op);
    }
    return List.copyOf(byShift.values());
  }

  private static Stage visit(long direction, Span home, long vectorBits) {
    Span local = Span.of(direction);
    for (long kept : home.basis()) {
      local.add(kept & ~vectorBits);
    }
    return new Stage(local, new ArrayList<>());
  }
}
