package io.sparket.library.internal;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import java.util.Arrays;

/** A running hash of a simulator's calls, which tells whether a rerun is making the same ones. */
public final class CallHash {
  private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

  /** Numbers are rounded, since the last bit of a sine may differ between machines. */
  private static final double RESOLUTION = 0x1p32;

  private long value;

  public long value() {
    return value;
  }

  /** Goes back to an earlier value. */
  public void reset(long earlier) {
    value = earlier;
  }

  public CallHash add(long word) {
    long mixed = (value + word + 1) * MULTIPLIER;
    value = mixed ^ (mixed >>> 29);
    return this;
  }

  public CallHash add(long[] words) {
    for (long word : words) {
      add(word);
    }
    return add(words.length);
  }

  public CallHash add(int[] qubits) {
    return add(Arrays.stream(qubits).asLongStream().toArray());
  }

  public CallHash add(Complex number) {
    return addRounded(number.re()).addRounded(number.im());
  }

  public CallHash add(PauliString string) {
    return add(string.xMask()).add(string.zMask());
  }

  public CallHash add(PauliSum sum) {
    sum.terms().forEach(term -> add(term.string()).addRounded(term.coefficient()));
    return add(sum.terms().size());
  }

  public CallHash add(Gate gate) {
    if (gate instanceof Gate.Unitary unitary) {
      int size = unitary.matrix().dimension();
      for (int entry = 0; entry < size * size; entry++) {
        add(unitary.matrix().at(entry / size, entry % size));
      }
      unitary.targets().forEach(target -> add(target.longValue()));
    } else if (gate instanceof Gate.Diagonal diagonal) {
      diagonal.entries().forEach(this::add);
      diagonal.targets().forEach(target -> add(target.longValue()));
    } else if (gate instanceof Gate.Rotation rotation) {
      add(rotation.axis()).addRounded(rotation.angle());
    }
    // A swap is told by these two alone.
    return add(gate.support()).add(gate.controls());
  }

  public CallHash addRounded(double number) {
    return add(Math.round(number * RESOLUTION));
  }
}
