package io.sparket.driver.internal.spark.shuffle;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.SerializationStream;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;

/** Lets Spark shuffle pairs of a partition number and a {@link Chunk} as raw records. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Spark's untyped signatures
final class ChunkSerializer extends Serializer implements Serializable {
  private static final long serialVersionUID = 1;

  @Override
  public SerializerInstance newInstance() {
    return new Instance();
  }

  /** Records could be moved, but saying so picks the writer that copies them through the heap. */
  @Override
  public boolean supportsRelocationOfSerializedObjects() {
    return false;
  }

  /** Spark tells an end of stream and a failed fetch by their checked types, undeclared here. */
  private static <E extends Exception> RuntimeException undeclared(IOException failure) throws E {
    throw (E) failure;
  }

  private static UnsupportedOperationException onlyPairs() {
    return new UnsupportedOperationException("chunks travel only as streams of keys and values");
  }

  /** A task's streams share one codec, and so one buffer. */
  private static final class Instance extends SerializerInstance {
    private final ChunkCodec codec = new ChunkCodec();

    @Override
    public SerializationStream serializeStream(OutputStream out) {
      return new Writer(codec, out);
    }

    @Override
    public DeserializationStream deserializeStream(InputStream in) {
      return new Reader(codec, in);
    }

    @Override
    public <T> ByteBuffer serialize(T value, ClassTag<T> tag) {
      throw onlyPairs();
    }

    @Override
    public <T> T deserialize(ByteBuffer bytes, ClassTag<T> tag) {
      throw onlyPairs();
    }

    @Override
    public <T> T deserialize(ByteBuffer bytes, ClassLoader loader, ClassTag<T> tag) {
      throw onlyPairs();
    }
  }

  private static final class Writer extends SerializationStream {
    private final ChunkCodec codec;
    private final OutputStream out;

    Writer(ChunkCodec codec, OutputStream out) {
      this.codec = codec;
      this.out = out;
    }

    /** Writes nothing: the record names its partition. */
    @Override
    public <T> SerializationStream writeKey(T key, ClassTag<T> tag) {
      return this;
    }

    @Override
    public <T> SerializationStream writeObject(T chunk, ClassTag<T> tag) {
      SparkInternals.stopIfCancelled();
      try {
        codec.write((Chunk) chunk, out);
        return this;
      } catch (IOException e) {
        throw undeclared(e);
      }
    }

    @Override
    public void flush() {
      try {
        out.flush();
      } catch (IOException e) {
        throw undeclared(e);
      }
    }

    @Override
    public void close() {
      try {
        out.close();
      } catch (IOException e) {
        throw undeclared(e);
      }
    }
  }

  private static final class Reader extends DeserializationStream {
    private final ChunkCodec codec;
    private final InputStream in;
    private @Nullable Chunk current;

    Reader(ChunkCodec codec, InputStream in) {
      this.codec = codec;
      this.in = in;
    }

    @Override
    public <T> T readKey(ClassTag<T> tag) {
      try {
        current = codec.read(in).orElseThrow(EOFException::new);
        return (T) Integer.valueOf(current.partition());
      } catch (IOException e) {
        throw undeclared(e);
      }
    }

    @Override
    public <T> T readValue(ClassTag<T> tag) {
      return (T) Objects.requireNonNull(current);
    }

    @Override
    public <T> T readObject(ClassTag<T> tag) {
      throw onlyPairs();
    }

    @Override
    public void close() {
      try {
        in.close();
      } catch (IOException e) {
        throw undeclared(e);
      }
    }
  }
}
