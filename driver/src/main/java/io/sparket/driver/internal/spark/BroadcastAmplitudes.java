package io.sparket.driver.internal.spark;

import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.BufferedAmplitudes;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.ShardRanges;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * A copy of amplitudes from the driver's memory, in pieces, so that each task fetches only its own.
 * Recovery may read them again, so they are left for Spark to clean up once nothing refers to them.
 */
record BroadcastAmplitudes(List<Broadcast<double[]>> pieces, int pieceBits)
    implements AmplitudeSource {
  private static final int MOST_PIECE_BITS = 21;

  static BroadcastAmplitudes of(
      JavaSparkContext context, ShardRanges ranges, BufferedAmplitudes amplitudes) {
    int bits = Math.min(MOST_PIECE_BITS, ranges.localBits());
    List<Broadcast<double[]>> pieces = new ArrayList<>();
    for (long first = 0;
        first < (long) ranges.shards() << ranges.localBits();
        first += 1L << bits) {
      double[] piece = new double[2 << bits];
      amplitudes.copy(first, piece);
      pieces.add(context.broadcast(piece));
    }
    return new BroadcastAmplitudes(pieces, bits);
  }

  @Override
  public void fill(Shard shard, long first) {
    for (long done = 0; done < 1L << shard.bits(); done += 1L << pieceBits) {
      double[] piece = pieces.get((int) ((first + done) >> pieceBits)).value();
      shard.storage().write(done, 1 << pieceBits, piece);
    }
  }
}
