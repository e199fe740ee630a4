package io.sparket.library.internal.circuit;

import io.sparket.kernels.Simulator;
import org.jspecify.annotations.Nullable;

/**
 * The other outcome of a measurement or reset, set aside to be followed later.
 *
 * @param collapses how many measurements and resets collapsed the state before this one
 * @param outcome whether this one gives 1
 * @param shots the shots that take this way
 * @param weight its share of the run
 * @param saved the run just before the collapse, or null if there was no room for a copy
 */
record Branch(int collapses, boolean outcome, long shots, double weight, @Nullable Saved saved) {
  /** All that it takes to resume a run. */
  record Saved(Simulator simulator, ClassicalState state) {}
}
