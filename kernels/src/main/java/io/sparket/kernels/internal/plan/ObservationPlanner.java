package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.loop.Tiling;
import io.sparket.kernels.internal.query.Expectations;
import io.sparket.kernels.internal.state.Format;
import java.util.ArrayList;
import java.util.List;

/** Groups observations with local directions into as few read-only passes as it can. */
final class ObservationPlanner {
  private ObservationPlanner() {}

  static Expectations plan(
      List<TileLoop.Observation> all, int slots, Layout layout, Format format) {
    if (layout.localBits() <= CostModel.UNPLANNED_BITS) {
      return new Expectations(mapped(all, layout.map()), List.of(), slots);
    }
    List<Expectations.Pass> passes = new ArrayList<>();
    List<TileLoop.Observation> waiting = all;
    while (!waiting.isEmpty()) {
      Span tile = Span.of(Tiles.required(layout, format));
      List<TileLoop.Observation> now = new ArrayList<>();
      List<TileLoop.Observation> later = new ArrayList<>();
      for (TileLoop.Observation observation : waiting) {
        boolean fits =
            now.size() < CostModel.PASS_OPS
                && tile.addAllWithin(observation.op().directions(), Tiles.bits(layout, format));
        (fits ? now : later).add(observation);
      }
      Tiling tiling = Tiles.containing(tile, layout, format);
      LinearMap toTile = layout.map().copy();
      toTile.then(LinearMap.sending(tiling.directions()).inverse());
      passes.add(new Expectations.Pass(tiling, mapped(now, toTile)));
      waiting = later;
    }
    return new Expectations(List.of(), passes, slots);
  }

  private static List<TileLoop.Observation> mapped(List<TileLoop.Observation> all, LinearMap map) {
    List<TileLoop.Observation> mapped = new ArrayList<>(all.size());
    for (TileLoop.Observation observation : all) {
      mapped.add(new TileLoop.Observation(observation.op().mapped(map), observation.slot()));
    }
    return mapped;
  }
}
