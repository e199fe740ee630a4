package io.sparket.driver.internal.spark.shuffle;

import io.sparket.kernels.internal.sector.PartPlanes;
import io.sparket.kernels.internal.sector.RowPiece;
import io.sparket.kernels.internal.state.Exchange.Route;
import io.sparket.kernels.internal.state.Shard;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.util.KnownSizeEstimation;

/** A contiguous run of one partition's amplitudes, in transit. It travels as one record. */
sealed interface Chunk {
  /** The most bytes of amplitudes in a chunk. Records of 64 or 256 KiB made exchanges slower. */
  int MAX_BYTES = 1 << 20;

  /** Returns the partition that the amplitudes go to. */
  int partition();

  /** Returns the local index there of the first amplitude. */
  long offset();

  /** Returns the size of the amplitudes. */
  int bytes();

  /** Appends the amplitudes to a buffer. */
  void writeTo(ByteBuffer out);

  /** Returns the chunks of a shard that nobody changes any more; nothing is copied yet. */
  static Iterator<Chunk> split(Shard shard, List<Route> routes) {
    if (routes.isEmpty()) {
      return List.<Chunk>of().iterator();
    }
    long size = routes.get(0).slice().size();
    int count = (int) Math.min(size, MAX_BYTES / shard.format().precision().bytesPerAmplitude());
    long each = size / count;
    return LongStream.range(0, each * routes.size())
        .<Chunk>mapToObj(
            i -> new Outgoing(shard, routes.get((int) (i / each)), i % each * count, count))
        .iterator();
  }

  /** Amplitudes still in their shard. It owns no buffer, so a shuffle writer may hold on to it. */
  record Outgoing(Shard shard, Route route, long first, int count)
      implements Chunk, KnownSizeEstimation {
    private static final long OWN_BYTES = 40;

    /** Leaves out the shard, for which Spark's sorter would spill or evict cached blocks. */
    @Override
    public long estimatedSize() {
      return OWN_BYTES;
    }

    @Override
    public int partition() {
      return route.partition();
    }

    @Override
    public long offset() {
      return route.offset() + first;
    }

    @Override
    public int bytes() {
      return count * shard.format().precision().bytesPerAmplitude();
    }

    @Override
    public void writeTo(ByteBuffer out) {
      shard.pack(route.slice(), first, count, out);
    }
  }

  /**
   * A piece of a sector's row that is still in its plane. Like {@link Outgoing}, it owns no buffer.
   */
  record OutgoingRow(PartPlanes from, RowPiece piece, int partition)
      implements Chunk, KnownSizeEstimation {
    @Override
    public long estimatedSize() {
      return 2 * Outgoing.OWN_BYTES;
    }

    @Override
    public long offset() {
      return piece.code();
    }

    @Override
    public int bytes() {
      return from.bytes(piece);
    }

    @Override
    public void writeTo(ByteBuffer out) {
      from.pack(piece, out);
    }
  }

  /**
   * Amplitudes that have been read and checked.
   *
   * @param recycle lets the reader reuse the buffer; a holder that never calls it is safe
   */
  record Incoming(int partition, long offset, ByteBuffer data, Runnable recycle) implements Chunk {
    @Override
    public int bytes() {
      return data.remaining();
    }

    @Override
    public void writeTo(ByteBuffer out) {
      out.put(data.duplicate());
    }
  }
}
