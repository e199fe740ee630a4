package io.sparket.library.internal.method;

import io.sparket.kernels.Simulator;
import io.sparket.library.internal.Masks;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.job.SettingException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings that every job has: its register, and what to report. Zero or empty means not asked.
 *
 * @param qubits the width that the user chose, or 0
 * @param initial the basis state that the user chose, if any
 */
public record JobSettings(
    int qubits,
    @Nullable Long initial,
    @Nullable Integer ones,
    long shots,
    List<Long> amplitudes,
    int top,
    List<Quantity> observed)
    implements Serializable {
  /** Nothing chosen and nothing asked. */
  public static final JobSettings NONE = new JobSettings(0, null, null, 0, List.of(), 0, List.of());

  private static final long MOST_SHOTS = 1_000_000_000;
  private static final int MOST_TOP = 1 << 22;

  /** Widens a register of which the input uses some qubits. */
  public JobSettings withQubits(int count, int used) {
    Refuse.when(
        count < used,
        "qubits",
        "`qubits` "
            + count
            + " is too few: the input uses "
            + Wording.count(used, "qubit")
            + ", and `qubits` can only widen the register");
    Refuse.belowOne("qubits", count);
    return new JobSettings(count, initial, ones, shots, amplitudes, top, observed);
  }

  /** Sets the first basis state. */
  public JobSettings withInitial(long index) {
    Refuse.outside("initial", index, 0, Long.MAX_VALUE);
    return new JobSettings(qubits, index, ones, shots, amplitudes, top, observed);
  }

  /** Sets the number of ones that the job keeps to. */
  public JobSettings withOnes(int count) {
    Refuse.outside("ones", count, 0, Simulator.MAX_QUBITS);
    return new JobSettings(qubits, initial, count, shots, amplitudes, top, observed);
  }

  OptionalInt chosenOnes() {
    return ones == null ? OptionalInt.empty() : OptionalInt.of(ones);
  }

  /** Sets the number of samples. */
  public JobSettings withShots(long count) {
    Refuse.outside("shots", count, 1, MOST_SHOTS);
    return new JobSettings(qubits, initial, ones, count, amplitudes, top, observed);
  }

  /** Sets the basis states whose amplitudes are wanted. */
  public JobSettings withAmplitudes(long[] indices) {
    return new JobSettings(
        qubits,
        initial,
        ones,
        shots,
        Arrays.stream(indices).distinct().boxed().toList(),
        top,
        observed);
  }

  /** Sets the number of likeliest states. */
  public JobSettings withTop(int count) {
    Refuse.outside("top", count, 1, MOST_TOP);
    return new JobSettings(qubits, initial, ones, shots, amplitudes, count, observed);
  }

  /** Adds things to observe. */
  public JobSettings observing(List<Quantity> more) {
    return new JobSettings(
        qubits,
        initial,
        ones,
        shots,
        amplitudes,
        top,
        Stream.concat(observed.stream(), more.stream()).toList());
  }

  /** Returns the register's width, given the qubits that the input uses. */
  public int width(int used) {
    return Math.max(qubits, used);
  }

  /** Returns the chosen first state, once it is known to fit the register and the run. */
  OptionalLong initialState(int width, Conditions conditions) {
    if (initial == null) {
      return OptionalLong.empty();
    }
    Refuse.when(
        conditions.loadsState(),
        "initial",
        "`load-state` and `initial` both set the first state; drop one");
    int needed = Long.SIZE - Long.numberOfLeadingZeros(initial);
    Refuse.when(
        needed > width,
        "initial",
        "`initial` sets qubit "
            + (needed - 1)
            + ", but the register has "
            + Wording.count(width, "qubit")
            + "; correct it, or give `qubits` "
            + needed);
    return OptionalLong.of(initial);
  }

  /** Returns what to report, checked against a register of this width. */
  Outputs outputs(int width) {
    long last = width >= Simulator.MAX_QUBITS ? Long.MAX_VALUE : Masks.lowest(width);
    long[] indices = new long[amplitudes.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = amplitudes.get(i);
      if (indices[i] < 0 || indices[i] > last) {
        throw new SettingException(
            "amplitudes",
            "`amplitudes`: index "
                + indices[i]
                + " is out of range; with "
                + Wording.count(width, "qubit")
                + ", give decimal indices from 0 to "
                + last);
      }
    }
    return new Outputs(shots, indices, top, ProbeBuilder.build(observed, width));
  }
}
