/**
 * Shards of amplitudes, the steps, exchanges and queries that act on them, and the backend that
 * holds them.
 */
package io.sparket.kernels.internal.state;
