package io.sparket.library.generator;

import io.sparket.library.internal.Require;
import java.io.Serializable;

/**
 * The term γ(LρL† − ½{L†L, ρ}) of an {@link OpenSystem}, on one qubit.
 *
 * @param kind the jump operator L
 * @param rate γ, 0 or more
 * @param index the qubit's position in the register
 */
public record Channel(Kind kind, double rate, int index) implements Serializable {
  /** The jump operators. Later releases may add more. */
  public enum Kind {
    /** L = |0⟩⟨1|: the probability of 1 falls as e^(−γt). */
    DECAY,
    /** L = Z: ⟨X⟩ and ⟨Y⟩ fall as e^(−2γt). */
    DEPHASING
  }

  /** Rejects a negative index, and a rate that is negative, NaN or infinite. */
  public Channel {
    Require.notNegative(rate, "rate");
    if (index < 0) {
      throw new IllegalArgumentException("a channel's index cannot be negative, but is " + index);
    }
  }

  /** Returns decay from |1⟩ to |0⟩. */
  public static Channel decay(double rate, int index) {
    return new Channel(Kind.DECAY, rate, index);
  }

  /** Returns dephasing. */
  public static Channel dephasing(double rate, int index) {
    return new Channel(Kind.DEPHASING, rate, index);
  }
}
