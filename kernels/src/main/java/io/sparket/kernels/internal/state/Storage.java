package io.sparket.kernels.internal.state;

import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.loop.Tiling;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The amplitudes of one shard in one precision, and the kernels that work on them. Buffers hold
 * real and imaginary part in turn.
 */
public interface Storage {
  /** Returns log2 of the amplitudes held. */
  int bits();

  /** Appends zeros up to 2^bits amplitudes; {@code expectedBits} helps to avoid copying. */
  void grow(int bits, int expectedBits);

  /** Replaces all amplitudes by 2^bits that have any value. */
  void allocate(int bits);

  /** Hands the memory on to later shards; nothing else may be called afterwards. */
  void recycle();

  /** Shrinks to a slice whose element n lies at index n or later. */
  void keep(Slice slice);

  /** Copies out {@code count} elements of a slice, from element {@code first} on. */
  void read(Slice slice, long first, int count, double[] buffer);

  /** Writes the squared moduli of {@code buffer.length} amplitudes from {@code first} on. */
  void readProbabilities(long first, double[] buffer);

  /** Overwrites {@code count} amplitudes from {@code first} on. */
  void write(long first, int count, double[] buffer);

  /**
   * Copies whole vectors of a slice out in the layout of memory, and leaves the buffer's position.
   *
   * @param count a power of two that divides {@code first}
   */
  void pack(Slice slice, long first, int count, ByteBuffer out);

  /** Overwrites amplitudes with what {@link #pack} wrote, and leaves the buffer's position. */
  void unpack(long first, int count, ByteBuffer in);

  /** Runs one pass. */
  void run(Tiling tiling, List<TileLoop> loops, long base);

  /** Runs one read-only pass and returns the value of each observation. */
  double[] observe(Tiling tiling, List<TileLoop.Observation> observations, long base);

  /** Returns an independent copy. */
  Storage copy();
}
