package io.sparket.kernels.internal.algebra;

import java.util.Arrays;

/**
 * A growing subspace of GF(2)^64. Its basis is the independent vectors added, in order. Beside each
 * it keeps a <i>row</i>: the vector with the pivots of earlier rows cleared. A row's pivot is its
 * lowest bit.
 */
public final class Span {
  private static final int ROW = 0;
  private static final int BASIS = 1;
  private static final int COORDINATES = 2;
  private static final int STRIDE = 3;

  private long[] entries = new long[4 * STRIDE];
  private int size;
  private long pivots;

  /** Returns the span of some vectors. */
  public static Span of(long... vectors) {
    Span span = new Span();
    span.addAll(vectors);
    return span;
  }

  /** Adds a vector and tells whether the span grew. */
  public boolean add(long vector) {
    long rest = vector;
    long coordinates = 1L << size;
    for (int at = 0; (rest & pivots) != 0; at += STRIDE) {
      if ((rest & Long.lowestOneBit(entries[at])) != 0) {
        rest ^= entries[at];
        coordinates ^= entries[at + COORDINATES];
      }
    }
    if (rest == 0) {
      return false;
    }
    int at = size++ * STRIDE;
    if (at == entries.length) {
      entries = Arrays.copyOf(entries, 2 * at);
    }
    entries[at + ROW] = rest;
    entries[at + BASIS] = vector;
    entries[at + COORDINATES] = coordinates;
    pivots |= Long.lowestOneBit(rest);
    return true;
  }

  /** Adds several vectors. */
  public void addAll(long[] vectors) {
    for (long vector : vectors) {
      add(vector);
    }
  }

  /** Adds all the vectors if the dimension then stays within the limit, and otherwise none. */
  public boolean addAllWithin(long[] vectors, int limit) {
    int before = size;
    addAll(vectors);
    if (size <= limit || size == before) {
      return true;
    }
    while (size > before) {
      pivots ^= pivot(--size);
    }
    return false;
  }

  /** Returns the vector with every pivot cleared: 0 exactly if it lies in the span. */
  public long reduce(long vector) {
    long rest = vector;
    for (int at = 0; (rest & pivots) != 0; at += STRIDE) {
      if ((rest & Long.lowestOneBit(entries[at])) != 0) {
        rest ^= entries[at];
      }
    }
    return rest;
  }

  /** Tells whether all the vectors lie in the span. */
  public boolean containsAll(long[] vectors) {
    for (long vector : vectors) {
      if (reduce(vector) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns which basis vectors add up to a vector of the span. */
  public long coordinates(long vector) {
    long rest = vector;
    long coordinates = 0;
    for (int at = 0; (rest & pivots) != 0; at += STRIDE) {
      if ((rest & Long.lowestOneBit(entries[at])) != 0) {
        rest ^= entries[at];
        coordinates ^= entries[at + COORDINATES];
      }
    }
    return coordinates;
  }

  /** Tells whether the mask has odd parity with some vector of the span. */
  public boolean detects(long mask) {
    for (int i = 0; i < size; i++) {
      if (Bits.parity(row(i), mask) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Flips pivot bits among {@code flippable} until the rows with those pivots all read 0. */
  public long solve(long index, long flippable) {
    long solution = index;
    for (int i = size - 1; i >= 0; i--) {
      if (Bits.parity(row(i), solution) != 0) {
        solution ^= pivot(i) & flippable;
      }
    }
    return solution;
  }

  /** Returns the dimension. */
  public int size() {
    return size;
  }

  /** Returns the basis. */
  public long[] basis() {
    long[] basis = new long[size];
    for (int i = 0; i < size; i++) {
      basis[i] = entries[i * STRIDE + BASIS];
    }
    return basis;
  }

  /** Returns one row. */
  public long row(int i) {
    return entries[i * STRIDE + ROW];
  }

  /** Returns one row's pivot. */
  public long pivot(int i) {
    return Long.lowestOneBit(row(i));
  }

  /** Returns the mask of all pivots. */
  public long pivots() {
    return pivots;
  }
}
