package io.sparket.kernels.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LinearMapTest {
  private static final int BITS = 63;

  private static long flipped(long index, long direction, long selector) {
    return Long.bitCount(index & selector) % 2 == 0 ? index : index ^ direction;
  }

  /** Also checks what ties a map's two halves together: selectors read what they read before. */
  private static void assertMaps(LinearMap map, long seed, LongUnaryOperator expected) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < 20; i++) {
      long index = random.nextLong();
      long selector = random.nextLong();
      assertThat(map.direction(index)).isEqualTo(expected.applyAsLong(index));
      assertThat(Bits.parity(map.selector(selector), map.direction(index)))
          .isEqualTo(Bits.parity(selector, index));
    }
  }

  @Property(seed = "1", tries = 40)
  void flipsGoBeforeOrAfter(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    LinearMap map = source.map();
    long direction = source.mask();
    long selector = source.blindTo(direction);
    LinearMap after = map.copy();
    after.thenFlip(direction, selector);
    LinearMap before = map.copy();
    before.firstFlip(direction, selector);
    assertMaps(after, seed, index -> flipped(map.direction(index), direction, selector));
    assertMaps(before, seed, index -> map.direction(flipped(index, direction, selector)));
  }

  @Property(seed = "2", tries = 40)
  void mapsComposeAndInvert(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    LinearMap first = source.map();
    LinearMap second = source.map();
    LinearMap both = first.copy();
    both.then(second);
    assertMaps(both, seed, index -> second.direction(first.direction(index)));
    both.then(second.inverse());
    assertMaps(both, seed, first::direction);
  }

  @Property(seed = "3", tries = 40)
  void sendsLowBitsToTheirImages(@ForAll long seed) {
    long[] images = new RandomOps(seed, 12).independent(12);
    assertMaps(
        LinearMap.sending(images), seed, i -> Bits.combine(images, i & 0xfff) | (i & ~0xfffL));
  }

  @Property(seed = "4", tries = 40)
  void swapsTwoBits(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    int a = source.below(BITS);
    int b = source.below(4) == 0 ? a : source.below(BITS);
    LinearMap map = LinearMap.identity();
    map.thenSwap(1L << a, 1L << b);
    assertMaps(map, seed, i -> (i & ~(1L << a | 1L << b)) | (i >> a & 1) << b | (i >> b & 1) << a);
  }
}
