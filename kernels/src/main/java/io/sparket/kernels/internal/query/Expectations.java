package io.sparket.kernels.internal.query;

import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.loop.Tiling;
import io.sparket.kernels.internal.loop.TinyShard;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import java.io.Serializable;
import java.util.List;

/**
 * Sums observations into numbered slots.
 *
 * @param unplanned observations on stored indices, for a shard too small to plan for
 * @param passes the others
 * @param slots the number of sums
 */
public record Expectations(List<TileLoop.Observation> unplanned, List<Pass> passes, int slots)
    implements Query<double[]> {
  /** Observations that share one trip through memory. */
  public record Pass(Tiling tiling, List<TileLoop.Observation> observations)
      implements Serializable {}

  @Override
  public String purpose() {
    return "expectation values";
  }

  @Override
  public double[] ask(Shard shard) {
    double[] sums = new double[slots];
    for (TileLoop.Observation observation : unplanned) {
      sums[observation.slot()] +=
          TinyShard.observe(observation.op(), shard.base(), shard.readAll());
    }
    for (Pass pass : passes) {
      double[] values = shard.storage().observe(pass.tiling(), pass.observations(), shard.base());
      for (int i = 0; i < values.length; i++) {
        sums[pass.observations().get(i).slot()] += values[i];
      }
    }
    return sums;
  }

  @Override
  public double[] merge(double[] first, double[] second) {
    return Scan.addInto(first, second);
  }
}
