package io.sparket.driver.internal.spark.shuffle;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import io.sparket.driver.internal.spark.Serialized;
import io.sparket.kernels.internal.state.Exchange.Route;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Slice;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.util.KnownSizeEstimation;

/**
 * A shard in Spark's block store, where nobody changes it. It goes to disk or to another executor
 * as checksummed records, whichever serializer the session uses.
 */
public final class CachedShard implements Serializable, KryoSerializable, KnownSizeEstimation {
  private static final long serialVersionUID = 1;
  private static final long OVERHEAD_BYTES = 256;

  private transient ShardFactory factory;
  private transient Shard shard;

  private CachedShard(ShardFactory factory, Shard shard) {
    this.factory = factory;
    this.shard = shard;
  }

  /** Returns the elements of the block that holds a shard, and replaces that of a spent RDD. */
  public static Iterator<CachedShard> block(ShardFactory factory, Shard shard, int spentRdd) {
    // The new block takes the room of the old one, which could otherwise be spilled for nothing.
    SparkInternals.dropOwnBlock(spentRdd);
    // Spark demands room for 1.5 times a block's first element, so that one is empty.
    return List.of(new CachedShard(factory, factory.empty()), new CachedShard(factory, shard))
        .iterator();
  }

  /** Reads a block to its end, which also frees the lock on it. */
  public static Shard shardOf(Iterator<CachedShard> block) {
    List<CachedShard> elements = new ArrayList<>();
    block.forEachRemaining(elements::add);
    if (elements.size() != 2) {
      throw new LostStateException("a cached block is cut short");
    }
    return elements.get(1).shard;
  }

  @Override
  public long estimatedSize() {
    long amplitudes = shard.isEmpty() ? 0 : 1L << shard.bits();
    return OVERHEAD_BYTES + amplitudes * factory.format().precision().bytesPerAmplitude();
  }

  private record Shape(ShardFactory factory, boolean empty, int bits) implements Serializable {}

  private void writeTo(OutputStream out) throws IOException {
    ChunkCodec codec = new ChunkCodec();
    int partition = ShardAssembler.partitionOf(shard);
    byte[] shape = Serialized.of(new Shape(factory, shard.isEmpty(), shard.bits())).bytes();
    codec.write(new Chunk.Incoming(partition, 0, ByteBuffer.wrap(shape), () -> {}), out);
    if (!shard.isEmpty()) {
      Route whole = new Route(partition, 0, Slice.whole(shard.bits()));
      for (Iterator<Chunk> chunks = Chunk.split(shard, List.of(whole)); chunks.hasNext(); ) {
        codec.write(chunks.next(), out);
      }
    }
  }

  private void readFrom(InputStream in) throws IOException {
    ChunkCodec codec = new ChunkCodec();
    Chunk.Incoming first = next(codec, in);
    byte[] bytes = new byte[first.bytes()];
    first.data().get(bytes);
    Shape shape = new Serialized<Shape>(bytes).value();
    factory = shape.factory();
    if (shape.empty()) {
      shard = factory.empty();
      return;
    }
    ShardAssembler assembler = new ShardAssembler(factory.blank(shape.bits(), first.partition()));
    while (!assembler.isComplete()) {
      assembler.add(next(codec, in));
    }
    shard = assembler.finish();
  }

  private static Chunk.Incoming next(ChunkCodec codec, InputStream in) throws IOException {
    return codec.read(in).orElseThrow(() -> new LostStateException("a cached shard is cut short"));
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    writeTo(out);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    readFrom(in);
  }

  @Override
  public void write(Kryo kryo, Output out) {
    try {
      writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void read(Kryo kryo, Input in) {
    try {
      readFrom(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
