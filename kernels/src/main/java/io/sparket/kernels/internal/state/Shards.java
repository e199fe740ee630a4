package io.sparket.kernels.internal.state;

import io.sparket.kernels.Precision;

/** Creates shards, and the format that suits this machine. */
public final class Shards {
  /** Slabs of 64 MiB: few enough to be cheap, small enough for threads to clear side by side. */
  private static final int SLAB_BYTES = 1 << 26;

  private Shards() {}

  /** Returns the format that this JVM runs fastest. */
  public static Format preferredFormat(Precision precision) {
    int amplitude = precision.bytesPerAmplitude();
    int lanes = Math.max(1, VectorSupport.widestBits() / (amplitude * Byte.SIZE / 2));
    return new Format(
        precision,
        log2(lanes),
        log2(CacheSize.tileBytes() / amplitude),
        log2(SLAB_BYTES / amplitude));
  }

  /** Returns the name of the kernels that this JVM runs for a format. */
  public static String kernel(Format format) {
    return VectorSupport.claim(format) ? "vector-" + format.vectorBits() : "scalar";
  }

  /** Returns the state before any gate: one amplitude, which is 1. */
  public static Shard initial(Format format, int threads) {
    Shard shard = zeros(format, 0, 0, threads);
    shard.storage().write(0, 1, new double[] {1, 0});
    return shard;
  }

  /** Returns a shard that holds no part of the state. */
  public static Shard empty(Format format) {
    return new Shard(format, null, 0, 1);
  }

  /** Returns 2^bits amplitudes that are all 0. */
  public static Shard zeros(Format format, int bits, long base, int threads) {
    Storage storage = storage(format, threads);
    storage.grow(bits, bits);
    return new Shard(format, storage, base, threads);
  }

  /** Returns 2^bits amplitudes of any value, which the caller must all overwrite. */
  public static Shard blank(Format format, int bits, long base, int threads) {
    Storage storage = storage(format, threads);
    storage.allocate(bits);
    return new Shard(format, storage, base, threads);
  }

  private static Storage storage(Format format, int threads) {
    return format.precision() == Precision.DOUBLE
        ? new io.sparket.kernels.internal.f64.Slabs(format, threads)
        : new io.sparket.kernels.internal.f32.Slabs(format, threads);
  }

  private static int log2(int value) {
    return Integer.numberOfTrailingZeros(Integer.highestOneBit(value));
  }
}
