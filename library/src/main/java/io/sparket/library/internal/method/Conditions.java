package io.sparket.library.internal.method;

import io.sparket.kernels.Precision;

/**
 * What a job's checks and defaults must know of the run.
 *
 * @param loadsState whether the host makes the first state
 * @param savesState whether the host wants the final state
 * @param planning whether answers mean nothing, so that one round of each loop must do
 */
public record Conditions(
    Precision precision, boolean loadsState, boolean savesState, boolean planning) {
  boolean isSingle() {
    return precision == Precision.SINGLE;
  }
}
