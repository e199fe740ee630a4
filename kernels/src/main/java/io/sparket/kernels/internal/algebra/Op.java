package io.sparket.kernels.internal.algebra;

import io.sparket.kernels.Complex;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The one form in which every gate, projector and observable is planned.
 *
 * <p>Where all conditions read 0, the amplitude at index p is sent to p xor each combination (a
 * <i>move</i>) of the directions, times a coefficient. The coefficients depend on p only through
 * what the selectors read: the table's <i>entry</i>. Elsewhere nothing changes. With no direction
 * an op is a diagonal, with one it mixes pairs, and with two it is dense.
 *
 * <p>Nothing here assumes that a mask is a single bit, so the form survives any linear relabelling
 * of indices. Arrays are never changed after construction.
 *
 * @param directions at most two, independent
 * @param selectors independent
 * @param conditions selectors that read 0 from every direction
 * @param table real and imaginary parts by entry, then by move
 */
public record Op(long[] directions, long[] selectors, long[] conditions, double[] table)
    implements Serializable {
  /** Coefficients this small are rounding noise, such as cos(π/2). */
  public static final double NEGLIGIBLE = 1e-15;

  /** Returns an op without conditions from its table. */
  public static Op of(long[] directions, long[] selectors, Complex... coefficients) {
    double[] table = new double[2 * coefficients.length];
    for (int i = 0; i < coefficients.length; i++) {
      table[2 * i] = coefficients[i].re();
      table[2 * i + 1] = coefficients[i].im();
    }
    return new Op(directions, selectors, Bits.NONE, table);
  }

  /** Returns the permutation that xors in a direction wherever a selector reads 1. */
  public static Op flip(long direction, long selector) {
    return new Op(
        new long[] {direction},
        new long[] {selector},
        Bits.NONE,
        new double[] {1, 0, 0, 0, 0, 0, 1, 0});
  }

  /** Returns the number of moves. Move 0 stays in place. */
  public int moves() {
    return 1 << directions.length;
  }

  /** Returns the number of entries. */
  public int entries() {
    return 1 << selectors.length;
  }

  /** Tells whether this op only scales amplitudes. */
  public boolean isDiagonal() {
    return directions.length == 0;
  }

  /** Returns the table position of a real part; the imaginary part follows it. */
  public int position(int entry, int move) {
    return (entry << directions.length | move) << 1;
  }

  /** Returns one coefficient. */
  public Complex coefficient(int entry, int move) {
    int at = position(entry, move);
    return new Complex(table[at], table[at + 1]);
  }

  /** Returns the set of moves, as a bit mask, that have a coefficient other than 0. */
  public int usedMoves() {
    int used = 0;
    for (int at = 0; at < table.length; at++) {
      if (Math.abs(table[at]) > NEGLIGIBLE) {
        used |= 1 << ((at >> 1) & (moves() - 1));
      }
    }
    return used;
  }

  /** Tells whether all coefficients are the same. */
  public boolean isUniform() {
    for (int at = 2; at < table.length; at++) {
      if (Math.abs(table[at] - table[at & 1]) > NEGLIGIBLE) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a selector or a condition notices a move along the direction. */
  public boolean notices(long direction) {
    return Bits.read(selectors, direction) != 0 || Bits.read(conditions, direction) != 0;
  }

  /** Returns this op with other conditions. */
  public Op where(long[] newConditions) {
    return new Op(directions, selectors, newConditions, table);
  }

  /** Returns the same operator on relabelled indices. */
  public Op mapped(LinearMap map) {
    return new Op(
        map.directions(directions), map.selectors(selectors), map.selectors(conditions), table);
  }

  /** Returns the diagonal made of one move's coefficients. */
  public Op diagonalOf(int move) {
    return isDiagonal() ? this : picking(Bits.NONE, move);
  }

  /** Returns this op with every move dropped but staying and one other. */
  public Op pairOf(int move) {
    return moves() == 2 ? this : picking(new long[] {Bits.combine(directions, move)}, 0, move);
  }

  private Op picking(long[] newDirections, int... picked) {
    double[] result = new double[2 * picked.length * entries()];
    for (int entry = 0, to = 0; entry < entries(); entry++) {
      for (int move : picked) {
        result[to++] = table[position(entry, move)];
        result[to++] = table[position(entry, move) + 1];
      }
    }
    return new Op(newDirections, selectors, conditions, result);
  }

  /**
   * Returns an op that acts alike on indices with no bits outside {@code used}, and whose selectors
   * are independent there and free of the constant bit.
   */
  public Op restrictedTo(long used) {
    Span span = new Span();
    for (long selector : selectors) {
      span.add(selector & used);
    }
    if (span.size() == selectors.length && (Bits.union(selectors) & ~used) == 0) {
      return this;
    }
    long[] entries = entriesOver(span, used);
    int constant = Bits.read(selectors, Bits.ONE);
    int width = 2 * moves();
    double[] result = new double[entries.length * width];
    for (int entry = 0; entry < entries.length; entry++) {
      System.arraycopy(
          table, ((int) entries[entry] ^ constant) * width, result, entry * width, width);
    }
    return new Op(directions, span.basis(), conditions, result);
  }

  /** Returns the same operator with the first {@code count} conditions read by the table. */
  public Op withConditionsInTable(int count) {
    long[] all = Arrays.copyOf(selectors, selectors.length + count);
    System.arraycopy(conditions, 0, all, selectors.length, count);
    double[] result = Arrays.copyOf(table, table.length << count);
    for (int at = table.length; at < result.length; at += 2 * moves()) {
      result[at] = 1;
    }
    long[] rest = Arrays.copyOfRange(conditions, count, conditions.length);
    return new Op(directions, all, rest, result).restrictedTo(~Bits.ONE);
  }

  /**
   * Returns this op followed by another with the same conditions. One of them is a diagonal, or
   * both have the same directions.
   */
  public Op then(Op next) {
    Span span = Span.of(selectors);
    span.addAll(next.selectors);
    long[] nextEntries = next.entriesOver(span, -1);
    Op product = blank(isDiagonal() ? next.directions : directions, span.basis());
    for (int move = 0; move < moves(); move++) {
      int shift = Bits.read(next.selectors, Bits.combine(directions, move));
      for (int entry = 0; entry < nextEntries.length; entry++) {
        // The span's basis starts with this op's selectors, so its entry is the low bits.
        int first = position(entry & (entries() - 1), move);
        for (int nextMove = 0; nextMove < next.moves(); nextMove++) {
          int second = next.position((int) nextEntries[entry] ^ shift, nextMove);
          int to = product.position(entry, move ^ nextMove);
          product.table[to] +=
              table[first] * next.table[second] - table[first + 1] * next.table[second + 1];
          product.table[to + 1] +=
              table[first] * next.table[second + 1] + table[first + 1] * next.table[second];
        }
      }
    }
    return product;
  }

  /** Returns the sum with an op that has the same directions and conditions. */
  public Op plus(Op other) {
    Span span = Span.of(selectors);
    span.addAll(other.selectors);
    long[] otherEntries = other.entriesOver(span, -1);
    Op sum = blank(directions, span.basis());
    int width = 2 * moves();
    for (int entry = 0; entry < otherEntries.length; entry++) {
      int first = (entry & (entries() - 1)) * width;
      int second = (int) otherEntries[entry] * width;
      for (int i = 0; i < width; i++) {
        sum.table[entry * width + i] = table[first + i] + other.table[second + i];
      }
    }
    return sum;
  }

  private Op blank(long[] newDirections, long[] newSelectors) {
    return new Op(
        newDirections,
        newSelectors,
        conditions,
        new double[2 << (newDirections.length + newSelectors.length)]);
  }

  /** Returns this op's entry for each value that the span's basis can read. */
  private long[] entriesOver(Span span, long used) {
    long[] columns = new long[span.size()];
    for (int i = 0; i < selectors.length; i++) {
      for (long rest = span.coordinates(selectors[i] & used); rest != 0; rest &= rest - 1) {
        columns[Long.numberOfTrailingZeros(rest)] |= 1L << i;
      }
    }
    return Bits.combinations(columns, columns.length);
  }

  /** Returns roughly the bytes that this op occupies. */
  public long weight() {
    return 128 + 8L * (table.length + selectors.length + conditions.length);
  }
}
