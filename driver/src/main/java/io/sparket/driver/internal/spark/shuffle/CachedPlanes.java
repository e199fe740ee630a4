package io.sparket.driver.internal.spark.shuffle;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import io.sparket.driver.internal.spark.Serialized;
import io.sparket.kernels.internal.sector.PartPlanes;
import io.sparket.kernels.internal.sector.RowPiece;
import io.sparket.kernels.internal.sector.RowSplit;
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
import java.util.stream.IntStream;
import org.apache.spark.util.KnownSizeEstimation;

/**
 * One partition of a sector in Spark's block store. It is kept and written as a {@link CachedShard}
 * is.
 */
public final class CachedPlanes implements Serializable, KryoSerializable, KnownSizeEstimation {
  private static final long serialVersionUID = 1;
  private static final long OVERHEAD_BYTES = 256;

  private transient PartPlanes part;

  public CachedPlanes(PartPlanes part) {
    this.part = part;
  }

  public PartPlanes part() {
    return part;
  }

  /** Returns the elements of the block that holds a part, and replaces that of a spent RDD. */
  public static Iterator<CachedPlanes> block(PartPlanes part, int spentRdd) {
    SparkInternals.dropOwnBlock(spentRdd);
    // Spark demands room for 1.5 times a block's first element, so that one is empty.
    return List.of(
            new CachedPlanes(new PartPlanes(part.split(), part.number())), new CachedPlanes(part))
        .iterator();
  }

  /** Reads a block to its end, which also frees the lock on it. */
  public static PartPlanes partOf(Iterator<CachedPlanes> block) {
    List<CachedPlanes> elements = new ArrayList<>();
    block.forEachRemaining(elements::add);
    if (elements.size() != 2) {
      throw new LostStateException("a cached block is cut short");
    }
    return elements.get(1).part;
  }

  @Override
  public long estimatedSize() {
    return OVERHEAD_BYTES + part.bytes();
  }

  private record Shape(RowSplit split, List<Integer> planes) implements Serializable {}

  private List<RowPiece> pieces(List<Integer> planes) {
    return part.pieces(planes, IntStream.range(part.held().first(), part.held().end()).toArray());
  }

  private void writeTo(OutputStream out) throws IOException {
    ChunkCodec codec = new ChunkCodec();
    byte[] shape = Serialized.of(new Shape(part.split(), part.stored())).bytes();
    codec.write(new Chunk.Incoming(part.number(), 0, ByteBuffer.wrap(shape), () -> {}), out);
    for (RowPiece piece : pieces(part.stored())) {
      codec.write(new Chunk.OutgoingRow(part, piece, part.number()), out);
    }
  }

  private void readFrom(InputStream in) throws IOException {
    ChunkCodec codec = new ChunkCodec();
    Chunk.Incoming first = next(codec, in);
    byte[] bytes = new byte[first.bytes()];
    first.data().get(bytes);
    Shape shape = new Serialized<Shape>(bytes).value();
    part = new PartPlanes(shape.split(), first.partition());
    for (RowPiece piece : pieces(shape.planes())) {
      Chunk.Incoming chunk = next(codec, in);
      if (chunk.offset() != piece.code()) {
        throw new LostStateException("a cached block has its rows out of order");
      }
      part.unpack(piece, chunk.data());
      chunk.recycle().run();
    }
  }

  private static Chunk.Incoming next(ChunkCodec codec, InputStream in) throws IOException {
    return codec.read(in).orElseThrow(() -> new LostStateException("a cached block is cut short"));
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
