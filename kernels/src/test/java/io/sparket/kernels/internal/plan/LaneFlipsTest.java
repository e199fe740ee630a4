package io.sparket.kernels.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.RandomOps;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LaneFlipsTest {
  @Property(seed = "1", tries = 1000)
  void flipsPermuteTheTileAndClearEveryLaneBit(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int laneBits = random.nextInt(1, 5);
    int tileBits = laneBits + random.nextInt(2, 10);
    long[] wanted =
        new RandomOps(seed, tileBits).independent(1 + random.nextInt(tileBits - laneBits));
    List<LaneFlips.Flip> flips = LaneFlips.clearing(wanted, laneBits, tileBits);
    LinearMap map = LinearMap.identity();
    for (LaneFlips.Flip flip : flips) {
      assertThat(Bits.parity(flip.selector(), flip.direction())).isZero();
      assertThat((flip.direction() | flip.selector()) >>> tileBits).isZero();
      map.thenFlip(flip.direction(), flip.selector());
    }
    assertThat(Bits.union(map.directions(wanted)) & Bits.low(laneBits)).isZero();
    assertThat(flips).hasSizeLessThanOrEqualTo(laneBits);
  }
}
