package io.sparket.kernels.internal.sector;

import java.nio.ByteBuffer;

/** Copies numbers of either precision to and from buffers, which the kernels do by one name. */
public final class RowBytes {
  private RowBytes() {}

  public static void put(ByteBuffer out, double[] numbers, int at, int count) {
    out.asDoubleBuffer().put(numbers, at, count);
    out.position(out.position() + count * Double.BYTES);
  }

  public static void put(ByteBuffer out, float[] numbers, int at, int count) {
    out.asFloatBuffer().put(numbers, at, count);
    out.position(out.position() + count * Float.BYTES);
  }

  /** Leaves the buffer's position as it is. */
  public static void get(ByteBuffer in, double[] numbers, int at, int count) {
    in.asDoubleBuffer().get(numbers, at, count);
  }

  /** Leaves the buffer's position as it is. */
  public static void get(ByteBuffer in, float[] numbers, int at, int count) {
    in.asFloatBuffer().get(numbers, at, count);
  }
}
