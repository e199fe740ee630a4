package io.sparket.kernels.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.algebra.Bits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShardTest {
  private static final int BITS = 12;

  /** Large enough for its slabs to be reused. */
  private static final int LARGE_BITS = 15;

  /** Returns a shard whose numbers count up from 0. */
  private static Shard counting(Format format, int bits) {
    Shard shard = Shards.blank(format, bits, 0, 1);
    shard.storage().write(0, 1 << bits, IntStream.range(0, 2 << bits).asDoubleStream().toArray());
    return shard;
  }

  @ParameterizedTest
  @EnumSource(Precision.class)
  void unpackingGivesTheElementsOfAnySliceInOrder(Precision precision) {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      Format format = new Format(precision, random.nextInt(5), 4, random.nextInt(4, BITS + 2));
      int bits = random.nextInt(BITS + 1);
      int run = random.nextInt(bits + 1);
      long[] directions = new long[bits];
      Arrays.setAll(
          directions, i -> i < run ? 1L << i : random.nextLong(1L << BITS) & -(1L << run));
      Slice slice = new Slice(random.nextLong(1L << BITS) & -(1L << run), directions);
      int count = 1 << random.nextInt(bits + 1);

      Shard from = counting(format, BITS);
      Shard to = Shards.blank(format, bits, 0, 1);
      ByteBuffer bytes = ByteBuffer.allocate(16 << bits).order(ByteOrder.LITTLE_ENDIAN);
      for (long first = 0; first < slice.size(); first += count) {
        from.pack(slice, first, count, bytes);
      }
      bytes.flip();
      for (long first = 0; first < slice.size(); first += count) {
        to.unpack(first, count, bytes);
      }

      double[] expected = new double[2 << bits];
      Arrays.setAll(expected, i -> 2 * (slice.start() ^ Bits.combine(directions, i / 2)) + i % 2);
      assertThat(to.readAll()).as("trial %d", trial).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource(Precision.class)
  void recycledMemoryNeverShowsInALaterShard(Precision precision) {
    Format format = new Format(precision, 2, 4, LARGE_BITS);
    counting(format, LARGE_BITS + 1).recycle();
    Shard grown = counting(format, 3);
    grown.storage().grow(LARGE_BITS + 1, LARGE_BITS + 1);
    assertThat(grown.readAll())
        .isEqualTo(Arrays.copyOf(counting(format, 3).readAll(), 4 << LARGE_BITS));
  }

  @ParameterizedTest
  @EnumSource(Precision.class)
  void recyclingALentShardLeavesItsOwnerTheAmplitudes(Precision precision) {
    Format format = new Format(precision, 2, 4, LARGE_BITS);
    Shard owner = counting(format, LARGE_BITS);
    double[] before = owner.readAll();
    owner.lend().recycle();
    assertThat(Shards.zeros(format, LARGE_BITS, 0, 1).readAll()).containsOnly(0);
    assertThat(owner.readAll()).isEqualTo(before);
  }
}
