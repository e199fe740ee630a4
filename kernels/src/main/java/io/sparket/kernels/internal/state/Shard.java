package io.sparket.kernels.internal.state;

import java.nio.ByteBuffer;

/**
 * One partition's amplitudes. Bits of a stored index below {@link #GLOBAL_SHIFT} are local and
 * address this shard; the bits from there up are global and equal its {@link #base()}.
 */
public interface Shard {
  /** The position of the lowest global bit. */
  int GLOBAL_SHIFT = 40;

  /** Returns the shape of memory. */
  Format format();

  /** Returns log2 of the amplitudes held. */
  int bits();

  /** Returns the global bits of every index in this shard. */
  long base();

  /** Tells whether this partition holds no part of the state. */
  boolean isEmpty();

  /** Returns the name of the kernels that this JVM runs on the shard. */
  String kernel();

  /** Returns an independent copy. */
  Shard copy();

  /**
   * Appends amplitudes {@code first} to {@code first + count - 1} of a slice to a buffer, as real
   * and imaginary part in turn, in the buffer's byte order.
   */
  void export(Slice slice, long first, int count, ByteBuffer out);

  /** Overwrites {@code count} amplitudes from {@code offset} on with what {@link #export} wrote. */
  void load(long offset, int count, ByteBuffer in);
}
