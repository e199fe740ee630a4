package io.sparket.kernels.internal.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** A seeded source of ops with arbitrary masks and tables, which need not be unitary. */
public final class RandomOps {
  private final SplittableRandom random;
  private final int bits;

  /** Creates a source for indices of at least four bits. */
  public RandomOps(long seed, int bits) {
    this.random = new SplittableRandom(seed);
    this.bits = bits;
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  /** Returns a mask other than 0, half of the time a single bit. */
  public long mask() {
    return random.nextBoolean() ? 1L << below(bits) : 1 + random.nextLong((1L << bits) - 1);
  }

  public long[] independent(int count) {
    Span span = new Span();
    while (span.size() < count) {
      span.add(mask());
    }
    return span.basis();
  }

  /** Returns a selector that reads 0 from the directions, and may include the constant bit. */
  public long blindTo(long... directions) {
    while (true) {
      long selector = mask();
      if (Bits.read(directions, selector) == 0) {
        return withAnyConstant(selector);
      }
    }
  }

  /** Returns up to two conditions for an op with these directions. */
  public long[] conditions(long[] directions) {
    return LongStream.generate(() -> blindTo(directions)).limit(below(2) * below(3)).toArray();
  }

  public Op any() {
    return along(independent(below(3)));
  }

  public Op along(long[] directions) {
    return op(directions, conditions(directions));
  }

  public Op op(long[] directions, long[] conditions) {
    long[] selectors = Arrays.stream(independent(below(4))).map(this::withAnyConstant).toArray();
    double[] table = random.doubles(2L << (directions.length + selectors.length), -1, 1).toArray();
    return new Op(directions, selectors, conditions, table);
  }

  /** Returns an invertible affine map. */
  public LinearMap map() {
    LinearMap map = LinearMap.identity();
    for (int i = 0; i < 2 * bits; i++) {
      long direction = mask();
      map.thenFlip(direction, blindTo(direction));
    }
    return map;
  }

  private long withAnyConstant(long selector) {
    return below(3) == 0 ? selector | Bits.ONE : selector;
  }
}
