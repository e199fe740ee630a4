package io.sparket.kernels.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpanTest {
  private static final int BITS = 7;

  private static long[] vectors(RandomOps source, int most) {
    return LongStream.generate(source::mask).limit(source.below(most + 1)).toArray();
  }

  private static Set<Long> allSums(long[] vectors) {
    Set<Long> sums = new HashSet<>(Set.of(0L));
    for (long vector : vectors) {
      sums.addAll(sums.stream().map(sum -> sum ^ vector).toList());
    }
    return sums;
  }

  @Property(seed = "1", tries = 60)
  void holdsExactlyTheSumsOfItsVectors(@ForAll long seed) {
    long[] vectors = vectors(new RandomOps(seed, BITS), 9);
    Span span = Span.of(vectors);
    Set<Long> sums = allSums(vectors);
    assertThat(1 << span.size()).isEqualTo(sums.size());
    for (long vector = 0; vector < 1 << BITS; vector++) {
      long mask = vector;
      assertThat(span.reduce(vector) == 0).isEqualTo(sums.contains(vector));
      assertThat(span.detects(mask))
          .isEqualTo(sums.stream().anyMatch(sum -> Long.bitCount(sum & mask) % 2 == 1));
    }
    for (long sum : sums) {
      assertThat(Bits.combine(span.basis(), span.coordinates(sum))).isEqualTo(sum);
    }
  }

  @Property(seed = "2", tries = 100)
  void takesAllVectorsOrNone(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    long[] first = vectors(source, 4);
    long[] more = vectors(source, 4);
    int limit = source.below(BITS);
    Set<Long> before = allSums(first);
    Set<Long> both =
        allSums(LongStream.concat(Arrays.stream(first), Arrays.stream(more)).toArray());
    Span span = Span.of(first);
    boolean taken = span.addAllWithin(more, limit);
    assertThat(taken).isEqualTo(both.size() <= 1 << limit || both.equals(before));
    assertThat(LongStream.range(0, 1 << BITS).filter(v -> span.reduce(v) == 0).boxed())
        .containsExactlyInAnyOrderElementsOf(taken ? both : before);
  }

  @Property(seed = "3", tries = 100)
  void solvesItsEquationsByPivotsAlone(@ForAll long seed, @ForAll long index) {
    long[] vectors = vectors(new RandomOps(seed, BITS), 9);
    Span span = Span.of(vectors);
    long solution = span.solve(index, -1);
    assertThat(Bits.read(vectors, solution)).isZero();
    assertThat((solution ^ index) & ~span.pivots()).isZero();
  }

  @Property(seed = "4", tries = 20)
  void reachesAllSixtyFourDimensions(@ForAll long seed, @ForAll long vector) {
    Span span = Span.of(new SplittableRandom(seed).longs(120).toArray());
    assertThat(span.size()).isEqualTo(Long.SIZE);
    assertThat(Bits.combine(span.basis(), span.coordinates(vector))).isEqualTo(vector);
  }
}
