/**
 * Questions that each shard answers alone and whose answers merge: amplitudes, expectation values,
 * marginals and shots.
 */
package io.sparket.kernels.internal.query;
