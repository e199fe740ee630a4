package io.sparket.library.internal.circuit;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Counts keys with more measured bits than a {@code long} holds. */
final class WideShotCounter implements ShotCounter {
  private final KeyFormat format;
  private final Map<String, Long> counts = new TreeMap<>();

  WideShotCounter(KeyFormat format) {
    this.format = format;
  }

  @Override
  public void addSamples(int[] cells, long[] samples) {
    SortedCounts distinct = SortedCounts.of(samples.clone());
    for (int i = 0; i < distinct.size(); i++) {
      counts.merge(format.key(cells, distinct.value(i)), distinct.count(i), Long::sum);
    }
  }

  @Override
  public void addKnown(int[] cells, long shots) {
    counts.merge(format.key(cells, 0), shots, Long::sum);
  }

  @Override
  public Map<String, Long> counts() {
    return Collections.unmodifiableMap(counts);
  }
}
