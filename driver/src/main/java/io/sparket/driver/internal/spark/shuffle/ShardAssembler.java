package io.sparket.driver.internal.spark.shuffle;

import io.sparket.kernels.internal.state.Shard;
import java.util.BitSet;

/** Fills a shard from equal chunks in any order, and insists on getting each exactly once. */
final class ShardAssembler {
  private final Shard shard;
  private final long size;
  private final BitSet received = new BitSet();
  private int chunkSize;
  private long filled;

  /** Takes the shard to fill; its base names the partition. */
  ShardAssembler(Shard shard) {
    this.shard = shard;
    this.size = 1L << shard.bits();
  }

  static int partitionOf(Shard shard) {
    return (int) (shard.base() >>> Shard.GLOBAL_SHIFT);
  }

  static long baseOf(int partition) {
    return (long) partition << Shard.GLOBAL_SHIFT;
  }

  void add(Chunk.Incoming chunk) {
    int count = chunk.bytes() / shard.format().precision().bytesPerAmplitude();
    if (filled == 0) {
      chunkSize = count;
    }
    long offset = chunk.offset();
    if (chunk.partition() != partitionOf(shard)
        || count == 0
        || count != chunkSize
        || offset < 0
        || offset > size - count
        || offset % count != 0) {
      throw lost("a record that does not belong there");
    }
    int slot = Math.toIntExact(offset / count);
    if (received.get(slot)) {
      throw lost("the record at offset " + offset + " twice");
    }
    received.set(slot);
    shard.unpack(offset, count, chunk.data());
    chunk.recycle().run();
    filled += count;
  }

  boolean isComplete() {
    return filled == size;
  }

  Shard finish() {
    if (!isComplete()) {
      throw lost("only " + filled + " of its " + size + " amplitudes");
    }
    return shard;
  }

  private LostStateException lost(String what) {
    return new LostStateException("partition " + partitionOf(shard) + " received " + what);
  }
}
