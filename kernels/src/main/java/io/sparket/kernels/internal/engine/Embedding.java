package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.gates.Frame;
import java.io.Serializable;
import java.util.function.Consumer;

/**
 * What a list of 2^{@link #bits()} stored amplitudes means. Position n belongs to the basis state
 * {@code origin} xor the directions that the bits of n select; all other basis states have 0.
 *
 * @param qubits the mask of allocated qubits
 * @param factor what each stored amplitude has yet to be multiplied by
 */
public record Embedding(long qubits, long origin, long[] directions, Complex factor)
    implements Serializable {
  /** Checks that the positions belong to distinct basis states of the qubits. */
  public Embedding {
    if (qubits < 0
        || ((origin | Bits.union(directions)) & ~qubits) != 0
        || Span.of(directions).size() != directions.length) {
      throw new IllegalArgumentException("the directions do not span a subspace of the qubits");
    }
  }

  /** Returns the embedding in which position n is basis state n. */
  public static Embedding plain(int qubits) {
    return new Embedding(Bits.low(qubits), 0, Bits.split(Bits.low(qubits)), Complex.ONE);
  }

  /** Returns log2 of the amplitudes stored. */
  public int bits() {
    return directions.length;
  }

  /** Returns the number of qubits up to the highest allocated one. */
  public int width() {
    return Long.SIZE - Long.numberOfLeadingZeros(qubits);
  }

  /** Returns the basis state at a position. */
  public long basisState(long position) {
    return origin ^ Bits.combine(directions, position);
  }

  /** Returns the frame in which the bits of a position are the {@code stored} bits of an index. */
  Frame frame(long stored, Consumer<Op> out) {
    return new Frame(toStored(stored), stored, factor, out);
  }

  /** Returns the map from basis states to indices whose {@code stored} bits are the position. */
  LinearMap toStored(long stored) {
    Span span = Span.of(directions);
    long[] images = new long[Long.SIZE];
    for (int bit = 0, used = 0, spare = 0; bit < Long.SIZE - 1; bit++) {
      if ((stored >> bit & 1) != 0) {
        images[bit] = directions[used++];
      } else {
        while (!span.add(1L << spare)) {
          spare++;
        }
        images[bit] = 1L << spare;
      }
    }
    images[Long.SIZE - 1] = origin | Bits.ONE;
    return LinearMap.sending(images).inverse();
  }
}
