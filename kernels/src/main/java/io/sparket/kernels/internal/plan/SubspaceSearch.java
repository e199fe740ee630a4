package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the subspace in which the most waiting work can run: a pass's tile, a stage's local
 * qubits, or the next dimensions to store.
 *
 * <p>Directions are written in a basis of <i>axes</i>: the required ones, the forbidden ones, then
 * the ops' own in order. Each op then demands a set of axes: its own and those of the ops it must
 * wait for. A choice of axes is worth the cost of the ops whose demands it covers.
 */
final class SubspaceSearch {
  /** Makes an op that may run at any time count for less than any op that must. */
  private static final double OPTIONAL_WORTH = 1e-6;

  private final Span axes = new Span();
  private final long required;
  private final long forbidden;
  private final int limit;
  private final long[] demands;
  private final double[] worths;

  /**
   * Collects the demands that a subspace of dimension {@code limit} could meet.
   *
   * @param ordered ops that run in this order unless they commute
   * @param unordered ops that are welcome but wait for nothing
   */
  SubspaceSearch(
      List<Op> ordered, List<Op> unordered, long[] required, long[] forbidden, int limit) {
    axes.addAll(required);
    this.required = Bits.low(axes.size());
    axes.addAll(forbidden);
    this.forbidden = Bits.low(axes.size()) & ~this.required;
    this.limit = limit;
    Map<Long, Double> found = new LinkedHashMap<>();
    collect(ordered, found);
    for (Op op : unordered) {
      axes.addAll(op.directions());
      record(moved(op) | this.required, OPTIONAL_WORTH, found);
    }
    demands = new long[found.size()];
    worths = new double[found.size()];
    int i = 0;
    for (Map.Entry<Long, Double> entry : found.entrySet()) {
      demands[i] = entry.getKey();
      worths[i++] = entry.getValue();
    }
  }

  private void collect(List<Op> ops, Map<Long, Double> found) {
    for (int i = 0; i < ops.size(); i++) {
      axes.addAll(ops.get(i).directions());
    }
    long[] reading = axesReadByEachBit();
    long[] afterMoving = new long[Long.SIZE];
    long[] afterReading = new long[Long.SIZE];
    for (int i = 0, misses = 0; i < ops.size() && misses < CostModel.PATIENCE; i++) {
      Op op = ops.get(i);
      long moved = moved(op);
      long read = read(reading, op.selectors()) | read(reading, op.conditions());
      long demand = required | moved | unionAt(afterReading, moved) | unionAt(afterMoving, read);
      addAt(afterMoving, moved, demand);
      addAt(afterReading, read, demand);
      misses = op.isDiagonal() || !record(demand, CostModel.of(op), found) ? misses + 1 : 0;
    }
  }

  private boolean record(long demand, double worth, Map<Long, Double> found) {
    if ((demand & forbidden) != 0 || Long.bitCount(demand) > limit) {
      return false;
    }
    found.put(demand, found.getOrDefault(demand, 0.0) + worth);
    return true;
  }

  private long moved(Op op) {
    long moved = 0;
    for (long direction : op.directions()) {
      moved |= axes.coordinates(direction);
    }
    return moved;
  }

  private long[] axesReadByEachBit() {
    long[] reading = new long[Long.SIZE];
    long[] basis = axes.basis();
    for (int axis = 0; axis < basis.length; axis++) {
      addAt(reading, basis[axis], 1L << axis);
    }
    return reading;
  }

  private static long read(long[] reading, long[] selectors) {
    long read = 0;
    for (long selector : selectors) {
      read |= Bits.combine(reading, selector);
    }
    return read;
  }

  private static long unionAt(long[] masks, long positions) {
    long union = 0;
    for (long rest = positions; rest != 0; rest &= rest - 1) {
      union |= masks[Long.numberOfTrailingZeros(rest)];
    }
    return union;
  }

  private static void addAt(long[] masks, long positions, long mask) {
    for (long rest = positions; rest != 0; rest &= rest - 1) {
      masks[Long.numberOfTrailingZeros(rest)] |= mask;
    }
  }

  /** Meets demands in the order they came. */
  Span firstCome() {
    return subspace(fill(required));
  }

  /** Searches from several starts for the choice that is worth the most. */
  Span best() {
    long best = improve(fill(required));
    for (long start : new long[] {grow(), shrink(limit)}) {
      long improved = improve(start);
      best = worth(improved) > worth(best) ? improved : best;
    }
    return subspace(fill(best));
  }

  /** Drops the axes that the least work needs until {@code size} are left. */
  Span mostNeeded(int size) {
    return subspace(shrink(size));
  }

  private long fill(long start) {
    long choice = start;
    for (long demand : demands) {
      choice = Long.bitCount(choice | demand) <= limit ? choice | demand : choice;
    }
    return choice;
  }

  /** Keeps adding the demand that brings the most worth for each new axis. */
  private long grow() {
    long choice = required;
    while (true) {
      double base = worth(choice);
      double bestRate = 0;
      long best = choice;
      for (long demand : demands) {
        int added = Long.bitCount(demand & ~choice);
        if (added > 0 && Long.bitCount(choice | demand) <= limit) {
          double rate = (worth(choice | demand) - base) / added;
          best = rate > bestRate ? choice | demand : best;
          bestRate = Math.max(rate, bestRate);
        }
      }
      if (best == choice) {
        return choice;
      }
      choice = best;
    }
  }

  private long shrink(int size) {
    long choice = Bits.low(axes.size()) & ~forbidden;
    double[] losses = new double[Long.SIZE];
    while (Long.bitCount(choice) > size) {
      Arrays.fill(losses, 0);
      for (int i = 0; i < demands.length; i++) {
        for (long rest = (demands[i] & ~choice) == 0 ? demands[i] : 0;
            rest != 0;
            rest &= rest - 1) {
          losses[Long.numberOfTrailingZeros(rest)] += worths[i];
        }
      }
      int least = Long.numberOfTrailingZeros(choice & ~required);
      for (long rest = choice & ~required; rest != 0; rest &= rest - 1) {
        int axis = Long.numberOfTrailingZeros(rest);
        least = losses[axis] <= losses[least] ? axis : least;
      }
      choice ^= 1L << least;
    }
    return choice;
  }

  /** Trades one axis for another for as long as that helps. */
  private long improve(long start) {
    long best = start;
    double bestWorth = worth(best);
    long candidates = Bits.union(demands);
    for (long choice = -1; choice != best; ) {
      choice = best;
      for (long out : Bits.split(choice & ~required)) {
        for (long rest = candidates & ~choice; rest != 0; rest &= rest - 1) {
          long traded = choice ^ out ^ Long.lowestOneBit(rest);
          double worth = worth(traded);
          best = worth > bestWorth ? traded : best;
          bestWorth = Math.max(worth, bestWorth);
        }
      }
    }
    return best;
  }

  private double worth(long choice) {
    double worth = 0;
    for (int i = 0; i < demands.length; i++) {
      worth += (demands[i] & ~choice) == 0 ? worths[i] : 0;
    }
    return worth;
  }

  private Span subspace(long choice) {
    long[] basis = axes.basis();
    Span subspace = new Span();
    for (long rest = choice; rest != 0; rest &= rest - 1) {
      subspace.add(basis[Long.numberOfTrailingZeros(rest)]);
    }
    return subspace;
  }
}
