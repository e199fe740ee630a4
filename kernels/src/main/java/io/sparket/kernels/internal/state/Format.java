package io.sparket.kernels.internal.state;

import io.sparket.kernels.Precision;
import java.io.Serializable;

/**
 * The shape of memory that a plan is made for. All partitions of one state share it.
 *
 * @param precision the number type
 * @param laneBits log2 of the numbers in one vector; 0 means scalar
 * @param tileBits log2 of the amplitudes that a pass keeps in cache
 * @param slabBits log2 of the amplitudes in one array
 */
public record Format(Precision precision, int laneBits, int tileBits, int slabBits)
    implements Serializable {
  /** Returns the format that both machines can run: the narrower vectors and the smaller tile. */
  public Format commonWith(Format other) {
    return new Format(
        precision,
        Math.min(laneBits, other.laneBits),
        Math.min(tileBits, other.tileBits),
        slabBits);
  }

  /** Returns the numbers in one vector. */
  public int lanes() {
    return 1 << laneBits;
  }

  /** Returns the width of one vector. */
  public int vectorBits() {
    return lanes() * precision.bytesPerAmplitude() * Byte.SIZE / 2;
  }
}
