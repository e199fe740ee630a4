package io.sparket.kernels;

import java.io.Serializable;

/**
 * One basis state with its amplitude.
 *
 * @param index the basis state; bit q is qubit q
 * @param value its amplitude
 */
public record Amplitude(long index, Complex value) implements Serializable {
  /** Returns the probability of measuring this basis state. */
  public double probability() {
    return value.absSquared();
  }
}
