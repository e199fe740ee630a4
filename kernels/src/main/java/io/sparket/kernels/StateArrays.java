package io.sparket.kernels;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.engine.RangeReader;
import io.sparket.kernels.internal.engine.StateAccess;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.state.BufferedAmplitudes;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Copies many amplitudes at once between a simulator and arrays or buffers, in this process or on
 * Spark. Each amplitude is two numbers, its real and then its imaginary part, and they go by rising
 * basis state: the layout of a NumPy {@code complex128} array.
 *
 * <p>All of them pass through this process. For a state that only a cluster can hold, read a range
 * at a time, or use the driver's {@code StateFiles}.
 */
public final class StateArrays {
  private static final int MOST_QUBITS_IN_AN_ARRAY = 29;

  /** Wide enough for amplitudes that were computed in single precision. */
  private static final double NORM_TOLERANCE = 1e-4;

  /** A norm this close to 1 is left alone, so that what is written reads back to the last bit. */
  private static final double ROUNDING = 1e-13;

  private StateArrays() {}

  /**
   * Returns the amplitudes of all qubits up to the highest allocated one.
   *
   * @throws RefusalException if they are over 29, which no array can hold
   */
  public static double[] read(Simulator simulator) {
    int width = width(simulator);
    if (width > MOST_QUBITS_IN_AN_ARRAY) {
      throw new RefusalException(
          "an array holds the amplitudes of up to %d qubits, not %d; read a range at a time"
              .formatted(MOST_QUBITS_IN_AN_ARRAY, width));
    }
    double[] amplitudes = new double[2 << width];
    read(simulator, 0, DoubleBuffer.wrap(amplitudes));
    return amplitudes;
  }

  /**
   * Fills a buffer, from its position to its limit, with the amplitudes from basis state {@code
   * first} on. The position stays where it was.
   *
   * @throws IllegalArgumentException if the buffer has room for an odd count of numbers, or the
   *     range passes the highest allocated qubit
   */
  public static void read(Simulator simulator, long first, DoubleBuffer buffer) {
    StateAccess state = ExtendedSimulator.of(simulator).access();
    int count = amplitudesIn(buffer);
    long last = Bits.low(width(simulator));
    if (first < 0 || count - 1 > last - first) {
      throw new IllegalArgumentException(
          "cannot read %d amplitudes from basis state %d on: the allocated qubits have states 0 to %d"
              .formatted(count, first, last));
    }
    RangeReader.read(state, first, buffer.slice());
  }

  /** Replaces the state, as {@link #write(Simulator, DoubleBuffer...)} does. */
  public static void write(Simulator simulator, double[] amplitudes) {
    write(simulator, DoubleBuffer.wrap(amplitudes));
  }

  /**
   * Replaces the state by 2^n amplitudes, and allocates qubits 0 to n − 1. Any other allocated
   * qubit is then in |0⟩. The squared norm must be within 10⁻⁴ of 1, and is then corrected.
   *
   * @param ranges consecutive ranges of basis states, each from its position to its limit; they are
   *     copied, and left as they were
   * @throws IllegalArgumentException if the count or the norm is wrong; nothing is changed then
   */
  public static void write(Simulator simulator, DoubleBuffer... ranges) {
    ExtendedSimulator engine = ExtendedSimulator.of(simulator);
    long count = Arrays.stream(ranges).mapToLong(StateArrays::amplitudesIn).sum();
    if (Long.bitCount(count) != 1) {
      throw new IllegalArgumentException(
          "a state of n qubits has 2^n amplitudes, but there are " + count);
    }
    BufferedAmplitudes amplitudes = new BufferedAmplitudes(List.of(ranges));
    double squared = amplitudes.squaredNorm();
    if (!(Math.abs(squared - 1) <= NORM_TOLERANCE)) {
      throw new IllegalArgumentException(
          "the squared norm is "
              + squared
              + ", not 1; "
              + (Double.isFinite(squared)
                  ? "divide the amplitudes by their norm"
                  : "every amplitude must be a finite number"));
    }
    Complex factor = new Complex(Math.abs(squared - 1) <= ROUNDING ? 1 : 1 / Math.sqrt(squared), 0);
    engine.load(new Embedding(count - 1, 0, Bits.split(count - 1), factor), amplitudes);
  }

  private static int amplitudesIn(DoubleBuffer buffer) {
    if (buffer.remaining() % 2 != 0) {
      throw new IllegalArgumentException(
          "each amplitude takes two numbers, but there are " + buffer.remaining());
    }
    return buffer.remaining() / 2;
  }

  private static int width(Simulator simulator) {
    return Long.SIZE - Long.numberOfLeadingZeros(simulator.allocated());
  }
}
