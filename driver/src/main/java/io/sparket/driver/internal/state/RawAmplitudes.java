package io.sparket.driver.internal.state;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.state.Shard;
import java.nio.ByteBuffer;

/** Amplitudes in files: real and imaginary part in turn, as IEEE 754 numbers. */
final class RawAmplitudes {
  /** The most that is read or written at a time. */
  static final int CHUNK_BYTES = 1 << 20;

  private RawAmplitudes() {}

  /** Returns the size of a shard's amplitudes in a file. */
  static long bytes(Shard shard, Precision precision) {
    return (long) precision.bytesPerAmplitude() << shard.bits();
  }

  /** Writes a whole buffer into a shard, which may have the other precision. */
  static void decode(ByteBuffer bytes, Precision precision, Shard shard, long offset) {
    int count = bytes.capacity() / precision.bytesPerAmplitude();
    if (precision == shard.format().precision()) {
      shard.load(offset, count, bytes.clear());
      return;
    }
    double[] parts = new double[2 * count];
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          precision == Precision.DOUBLE
              ? bytes.getDouble(i * Double.BYTES)
              : bytes.getFloat(i * Float.BYTES);
    }
    shard.storage().write(offset, count, parts);
  }
}
