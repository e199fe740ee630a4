package io.sparket.kernels.internal.state;

import io.sparket.kernels.Precision;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * One partition's amplitudes. Bits of a stored index below {@link #GLOBAL_SHIFT} are local and
 * address this shard; the bits from there up are global and equal its {@link #base()}.
 */
public final class Shard {
  /** The position of the lowest global bit. */
  public static final int GLOBAL_SHIFT = 40;

  /** Amplitudes converted at a time on their way to or from bytes; they stay in L1. */
  private static final int CHUNK = 1024;

  private final Format format;
  private final int threads;
  private @Nullable Storage storage;
  private long base;
  private boolean borrowed;

  Shard(Format format, @Nullable Storage storage, long base, int threads) {
    this.format = format;
    this.storage = storage;
    this.base = base;
    this.threads = threads;
  }

  /** Returns the shape of memory. */
  public Format format() {
    return format;
  }

  /** Returns log2 of the amplitudes held. */
  public int bits() {
    return storage == null ? 0 : storage.bits();
  }

  /** Returns the global bits of every index in this shard. */
  public long base() {
    return base;
  }

  /** Returns how many threads may work on this shard. */
  public int threads() {
    return threads;
  }

  /** Tells whether this partition holds no part of the state. */
  public boolean isEmpty() {
    return storage == null;
  }

  /** Returns the name of the kernels that this JVM runs on the shard. */
  public String kernel() {
    return Shards.kernel(format);
  }

  /** Returns the amplitudes of a shard that is not empty. */
  public Storage storage() {
    if (storage == null) {
      throw new IllegalStateException("the shard is empty");
    }
    return storage;
  }

  /** Returns an independent copy. */
  public Shard copy() {
    return new Shard(format, storage == null ? null : storage.copy(), base, threads);
  }

  /** Returns the same amplitudes for a reader, whose {@link #recycle} leaves them alone. */
  public Shard lend() {
    Shard view = new Shard(format, storage, base, threads);
    view.borrowed = true;
    return view;
  }

  /** Empties a shard that nobody needs any more, and lets later shards have its memory. */
  public void recycle() {
    if (storage != null && !borrowed) {
      storage.recycle();
    }
    storage = null;
  }

  /** Gives up all amplitudes. */
  public void clear() {
    storage = null;
  }

  void dropGlobal(long bit) {
    base &= ~bit;
  }

  /** Returns all amplitudes of a small shard, as real and imaginary part in turn. */
  public double[] readAll() {
    double[] amplitudes = new double[2 << bits()];
    storage().read(Slice.whole(bits()), 0, 1 << bits(), amplitudes);
    return amplitudes;
  }

  /**
   * Appends amplitudes {@code first} to {@code first + count - 1} of a slice to a buffer, as real
   * and imaginary part in turn, in the buffer's byte order.
   */
  public void export(Slice slice, long first, int count, ByteBuffer out) {
    double[] chunk = new double[2 * Math.min(count, CHUNK)];
    float[] narrow = new float[chunk.length];
    for (int done = 0; done < count; done += CHUNK) {
      int size = Math.min(CHUNK, count - done);
      storage().read(slice, first + done, size, chunk);
      if (format.precision() == Precision.DOUBLE) {
        out.asDoubleBuffer().put(chunk, 0, 2 * size);
      } else {
        for (int i = 0; i < narrow.length; i++) {
          narrow[i] = (float) chunk[i];
        }
        out.asFloatBuffer().put(narrow, 0, 2 * size);
      }
      out.position(out.position() + size * format.precision().bytesPerAmplitude());
    }
  }

  /**
   * Like {@link #export}, but faster, in a layout that only a shard of this format can read.
   *
   * @param count a power of two that divides {@code first}
   */
  public void pack(Slice slice, long first, int count, ByteBuffer out) {
    if (count < format.lanes()) {
      export(slice, first, count, out);
    } else {
      storage().pack(slice, first, count, out);
      out.position(out.position() + count * format.precision().bytesPerAmplitude());
    }
  }

  /** Overwrites amplitudes, from a multiple of their count on, with what {@link #pack} wrote. */
  public void unpack(long offset, int count, ByteBuffer in) {
    if (count < format.lanes()) {
      load(offset, count, in);
    } else {
      storage().unpack(offset, count, in);
      in.position(in.position() + count * format.precision().bytesPerAmplitude());
    }
  }

  /** Overwrites {@code count} amplitudes from {@code offset} on with what {@link #export} wrote. */
  public void load(long offset, int count, ByteBuffer in) {
    double[] chunk = new double[2 * Math.min(count, CHUNK)];
    float[] narrow = new float[chunk.length];
    for (int done = 0; done < count; done += CHUNK) {
      int size = Math.min(CHUNK, count - done);
      if (format.precision() == Precision.DOUBLE) {
        in.asDoubleBuffer().get(chunk, 0, 2 * size);
      } else {
        in.asFloatBuffer().get(narrow, 0, 2 * size);
        for (int i = 0; i < narrow.length; i++) {
          chunk[i] = narrow[i];
        }
      }
      in.position(in.position() + size * format.precision().bytesPerAmplitude());
      storage().write(offset + done, size, chunk);
    }
  }
}
