package io.sparket.library.internal.operation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Counts gates and layers, in memory that depends only on the number of wires. */
public final class Census implements Consumer<GateCall> {
  private final Map<String, Long> byName = new HashMap<>();

  /** The layer of each wire's latest gate. */
  private long[] layers = {};

  private long gates;
  private long depth;

  @Override
  public void accept(GateCall step) {
    int controls = step.controls().length;
    String prefix = controls > 2 ? "c" + controls : "c".repeat(controls);
    byName.merge(prefix + step.name(), 1L, Long::sum);
    gates++;
    int[] wires = step.wires();
    long layer = 0;
    for (int wire : wires) {
      if (wire >= layers.length) {
        layers = Arrays.copyOf(layers, 2 * wire + 1);
      }
      layer = Math.max(layer, layers[wire] + 1);
    }
    for (int wire : wires) {
      layers[wire] = layer;
    }
    depth = Math.max(depth, layer);
  }

  public long gates() {
    return gates;
  }

  public long depth() {
    return depth;
  }

  public SortedMap<String, Long> byName() {
    return new TreeMap<>(byName);
  }
}
