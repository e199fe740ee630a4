package io.sparket.kernels.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Complex;
import io.sparket.kernels.testing.ReferenceState;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;

/** An immutable vector to which ops are applied word for word as {@link Op} defines them. */
public final class NaiveState {
  private static final double TOLERANCE = 1e-11;

  private final Complex[] amplitudes;

  private NaiveState(int size) {
    amplitudes = new Complex[size];
    Arrays.fill(amplitudes, Complex.ZERO);
  }

  /** Returns the vector with a 1 at index 0. */
  public static NaiveState origin(int bits) {
    NaiveState state = new NaiveState(1 << bits);
    state.amplitudes[0] = Complex.ONE;
    return state;
  }

  /** Returns a random vector, on which different operators all but surely differ. */
  public static NaiveState random(long seed, int bits) {
    SplittableRandom random = new SplittableRandom(seed);
    NaiveState state = new NaiveState(1 << bits);
    Arrays.setAll(state.amplitudes, i -> new Complex(random.nextGaussian(), random.nextGaussian()));
    return state;
  }

  public static NaiveState of(ReferenceState reference) {
    NaiveState state = new NaiveState(1 << reference.qubits());
    Arrays.setAll(state.amplitudes, reference::amplitude);
    return state;
  }

  public NaiveState after(List<Op> ops) {
    NaiveState state = this;
    for (Op op : ops) {
      state = state.after(op);
    }
    return state;
  }

  public NaiveState after(Op op) {
    NaiveState result = new NaiveState(amplitudes.length);
    int moves = 1 << op.directions().length;
    for (int index = 0; index < amplitudes.length; index++) {
      if (read(op.conditions(), index) != 0) {
        result.add(index, amplitudes[index]);
        continue;
      }
      for (int move = 0; move < moves; move++) {
        long target = index;
        for (int i = 0; i < op.directions().length; i++) {
          target ^= (move >> i & 1) * op.directions()[i];
        }
        int at = 2 * (read(op.selectors(), index) * moves + move);
        result.add(
            target, new Complex(op.table()[at], op.table()[at + 1]).times(amplitudes[index]));
      }
    }
    return result;
  }

  /** Sends each amplitude to the image of its index, which is given with the constant bit. */
  public NaiveState relabelled(LongUnaryOperator image) {
    NaiveState result = new NaiveState(amplitudes.length);
    for (int index = 0; index < amplitudes.length; index++) {
      result.add(image.applyAsLong(index | Long.MIN_VALUE) & Long.MAX_VALUE, amplitudes[index]);
    }
    return result;
  }

  /** Sets to 0 every amplitude whose index has a bit outside the mask. */
  public NaiveState within(long mask) {
    NaiveState result = new NaiveState(amplitudes.length);
    Arrays.setAll(result.amplitudes, i -> (i & ~mask) == 0 ? amplitudes[i] : Complex.ZERO);
    return result;
  }

  public NaiveState times(Complex factor) {
    NaiveState result = new NaiveState(amplitudes.length);
    Arrays.setAll(result.amplitudes, i -> amplitudes[i].times(factor));
    return result;
  }

  public NaiveState plus(NaiveState other) {
    NaiveState result = new NaiveState(amplitudes.length);
    Arrays.setAll(result.amplitudes, i -> amplitudes[i].plus(other.amplitudes[i]));
    return result;
  }

  /** Asserts equality up to rounding, global phase included. */
  public void assertEquals(NaiveState expected) {
    double distance = plus(expected.times(new Complex(-1, 0))).norm();
    assertThat(distance / expected.norm()).as("relative distance").isBetween(0.0, TOLERANCE);
  }

  private double norm() {
    return Math.sqrt(Arrays.stream(amplitudes).mapToDouble(Complex::absSquared).sum());
  }

  private void add(long index, Complex value) {
    amplitudes[Math.toIntExact(index)] = amplitudes[Math.toIntExact(index)].plus(value);
  }

  private static int read(long[] selectors, long index) {
    int value = 0;
    for (int i = 0; i < selectors.length; i++) {
      value += Long.bitCount(selectors[i] & (index | Long.MIN_VALUE)) % 2 << i;
    }
    return value;
  }
}
