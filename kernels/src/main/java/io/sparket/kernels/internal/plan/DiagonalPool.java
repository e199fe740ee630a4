package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Diagonals whose turn has come. They commute with each other, so each waits until an op moves
 * amplitudes that it tells apart, and then rides in that op's table if there is room.
 */
final class DiagonalPool {
  private final Consumer<Op> loop;
  private final int tableBits;
  private List<Op> waiting = new ArrayList<>();

  /** Creates a pool that gives {@code loop} the diagonals that need a loop of their own. */
  DiagonalPool(int tableBits, Consumer<Op> loop) {
    this.tableBits = tableBits;
    this.loop = loop;
  }

  void add(Op diagonal) {
    waiting.add(diagonal);
  }

  List<Op> waiting() {
    return waiting;
  }

  /**
   * Clears the way for moves along some directions. Returns {@code host} preceded by the diagonals
   * that fit in a table of {@code hostBits} selectors; the others that were in the way are swept.
   */
  Op mergeInto(Op host, long[] directions, int hostBits) {
    if (waiting.isEmpty()) {
      return host;
    }
    boolean open = host.conditions().length == 0;
    Span selectors = Span.of(host.selectors());
    List<Op> riders = new ArrayList<>();
    List<Op> overflow = new ArrayList<>();
    List<Op> rest = new ArrayList<>(waiting.size());
    for (Op diagonal : waiting) {
      if (!inTheWay(diagonal, directions)) {
        rest.add(diagonal);
      } else if (open && fits(diagonal, selectors, hostBits)) {
        riders.add(diagonal);
      } else {
        overflow.add(diagonal);
      }
    }
    waiting = rest;
    runAll(overflow);
    if (open) {
      waiting = takeFitting(waiting, selectors, 0, riders);
    }
    Op product = product(riders);
    return product == null ? host : product.then(host);
  }

  /** Runs every waiting diagonal. */
  void flush() {
    List<Op> all = waiting;
    waiting = new ArrayList<>();
    runAll(all);
  }

  private void runAll(List<Op> due) {
    List<Op> rest = due;
    while (!rest.isEmpty()) {
      Op first = rest.get(0);
      rest = rest.subList(1, rest.size());
      List<Op> group = new ArrayList<>(List.of(first));
      if (first.conditions().length == 0) {
        Span selectors = Span.of(first.selectors());
        rest = takeFitting(rest, selectors, tableBits, group);
        waiting = takeFitting(waiting, selectors, tableBits, group);
      }
      Op product = product(group);
      if (product != null) {
        loop.accept(product);
      }
    }
  }

  /** Moves the diagonals that fit to {@code taken} and returns the others. */
  private static List<Op> takeFitting(List<Op> from, Span selectors, int limit, List<Op> taken) {
    List<Op> rest = new ArrayList<>(from.size());
    for (Op diagonal : from) {
      (fits(diagonal, selectors, limit) ? taken : rest).add(diagonal);
    }
    return rest;
  }

  private static boolean fits(Op diagonal, Span selectors, int limit) {
    return diagonal.conditions().length == 0 && selectors.addAllWithin(diagonal.selectors(), limit);
  }

  private static boolean inTheWay(Op diagonal, long[] directions) {
    for (long direction : directions) {
      if (diagonal.notices(direction)) {
        return true;
      }
    }
    return false;
  }

  /** Multiplies by halves, so that most products have small tables. */
  private static @Nullable Op product(List<Op> diagonals) {
    if (diagonals.size() <= 1) {
      return diagonals.isEmpty() ? null : diagonals.get(0);
    }
    Op first = product(diagonals.subList(0, diagonals.size() / 2));
    Op second = product(diagonals.subList(diagonals.size() / 2, diagonals.size()));
    return first == null || second == null ? null : first.then(second);
  }
}
