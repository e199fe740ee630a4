package io.sparket.kernels.internal.algebra;

/**
 * An invertible linear map of indices, changed in place. It carries directions and selectors along,
 * so that a mapped selector reads from a mapped index what it read before.
 */
public final class LinearMap {
  private final long[] directions;
  private final long[] selectors;

  private LinearMap(long[] directions, long[] selectors) {
    this.directions = directions;
    this.selectors = selectors;
  }

  /** Returns a new identity map. */
  public static LinearMap identity() {
    return new LinearMap(Bits.split(-1), Bits.split(-1));
  }

  /** Returns the map that sends bit i to {@code images[i]} and leaves the higher bits alone. */
  public static LinearMap sending(long[] images) {
    LinearMap map = identity();
    System.arraycopy(images, 0, map.directions, 0, images.length);
    Span span = Span.of(images);
    long[] inverse = Bits.split(-1);
    for (int bit = 0; bit < images.length; bit++) {
      inverse[bit] = span.coordinates(1L << bit);
    }
    return new LinearMap(map.directions, transpose(inverse));
  }

  /** Returns an independent copy. */
  public LinearMap copy() {
    return new LinearMap(directions.clone(), selectors.clone());
  }

  /** Returns the inverse, as a new map. */
  public LinearMap inverse() {
    return new LinearMap(transpose(selectors), transpose(directions));
  }

  /** Maps an index or a direction. */
  public long direction(long direction) {
    return Bits.combine(directions, direction);
  }

  /** Maps a selector. */
  public long selector(long selector) {
    return Bits.combine(selectors, selector);
  }

  /** Maps several directions. */
  public long[] directions(long[] masks) {
    return combineEach(directions, masks);
  }

  /** Maps several selectors. */
  public long[] selectors(long[] masks) {
    return combineEach(selectors, masks);
  }

  /** Follows this map by another. */
  public void then(LinearMap next) {
    for (int i = 0; i < Long.SIZE; i++) {
      directions[i] = next.direction(directions[i]);
      selectors[i] = next.selector(selectors[i]);
    }
  }

  /**
   * Follows this map by a <i>flip</i>: xor in the direction wherever the selector reads 1. The
   * selector must read 0 from the direction, so that the flip is its own inverse.
   */
  public void thenFlip(long direction, long selector) {
    for (int i = 0; i < Long.SIZE; i++) {
      directions[i] ^= direction & -Bits.parity(selector, directions[i]);
      selectors[i] ^= selector & -Bits.parity(selectors[i], direction);
    }
  }

  /** Puts a flip before this map. */
  public void firstFlip(long direction, long selector) {
    long mappedDirection = direction(direction);
    long mappedSelector = selector(selector);
    for (long rest = selector; rest != 0; rest &= rest - 1) {
      directions[Long.numberOfTrailingZeros(rest)] ^= mappedDirection;
    }
    for (long rest = direction; rest != 0; rest &= rest - 1) {
      selectors[Long.numberOfTrailingZeros(rest)] ^= mappedSelector;
    }
  }

  /** Follows this map by the exchange of two bits, each given as a mask. */
  public void thenSwap(long first, long second) {
    if (first != second) {
      thenFlip(first | second, first | second);
    }
  }

  private static long[] combineEach(long[] vectors, long[] choices) {
    long[] sums = choices.length == 0 ? choices : new long[choices.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = Bits.combine(vectors, choices[i]);
    }
    return sums;
  }

  private static long[] transpose(long[] rows) {
    long[] columns = new long[Long.SIZE];
    for (int i = 0; i < Long.SIZE; i++) {
      for (long rest = rows[i]; rest != 0; rest &= rest - 1) {
        columns[Long.numberOfTrailingZeros(rest)] |= 1L << i;
      }
    }
    return columns;
  }
}
