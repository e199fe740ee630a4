package io.sparket.kernels.internal.engine;

import io.sparket.kernels.internal.state.ShardRanges;

/**
 * Amplitudes with no work waiting; it holds until their owner is used again.
 *
 * @param basisStates what each bit of a stored index adds to the basis state
 */
public record SettledState(Embedding embedding, ShardRanges ranges, long[] basisStates) {}
