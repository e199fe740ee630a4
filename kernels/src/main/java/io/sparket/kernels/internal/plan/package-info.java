/**
 * Orders ops so as to save exchanges first, then passes over memory, then loops over a tile. Its
 * costs are in {@code CostModel}.
 */
package io.sparket.kernels.internal.plan;
