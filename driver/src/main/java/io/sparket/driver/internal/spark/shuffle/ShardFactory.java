package io.sparket.driver.internal.spark.shuffle;

import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Exchange.Route;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Shards;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;

/**
 * Makes the shards of one state on the executors.
 *
 * @param format the format that all executors share
 * @param threads how many work on a shard inside its task
 */
public record ShardFactory(Format format, int threads) implements Serializable {
  /** Returns the single amplitude that every state starts as. */
  public Shard initial() {
    return Shards.initial(format, threads);
  }

  /** Returns what an exchange sends from a whole state to one partition, and recycles the state. */
  public Shard slice(Shard whole, Exchange exchange, int partition) {
    List<Route> own =
        exchange.routes(whole.base()).stream().filter(r -> r.partition() == partition).toList();
    ShardAssembler assembler = new ShardAssembler(blank(exchange.destinationBits(), partition));
    ByteBuffer buffer = ByteBuffer.allocate(0);
    for (Iterator<Chunk> chunks = Chunk.split(whole, own); chunks.hasNext(); ) {
      Chunk chunk = chunks.next();
      if (buffer.capacity() < chunk.bytes()) {
        buffer = ByteBuffer.allocate(chunk.bytes()).order(ChunkCodec.ORDER);
      }
      chunk.writeTo(buffer.clear());
      assembler.add(new Chunk.Incoming(partition, chunk.offset(), buffer.flip(), () -> {}));
    }
    whole.recycle();
    return assembler.finish();
  }

  Shard empty() {
    return Shards.empty(format);
  }

  /** Returns a shard for a {@link ShardAssembler}, which overwrites all of it. */
  Shard blank(int bits, int partition) {
    return Shards.blank(format, bits, ShardAssembler.baseOf(partition), threads);
  }

  /** Returns a partition that is all 0. */
  public Shard zeros(int bits, int partition) {
    return Shards.zeros(format, bits, ShardAssembler.baseOf(partition), threads);
  }
}
