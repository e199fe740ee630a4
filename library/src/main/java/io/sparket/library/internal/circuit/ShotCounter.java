package io.sparket.library.internal.circuit;

import java.util.Map;

/** Counts the shots of a run by key. */
sealed interface ShotCounter permits PackedShotCounter, WideShotCounter {
  static ShotCounter of(KeyFormat format) {
    return format.slots() < Long.SIZE ? new PackedShotCounter(format) : new WideShotCounter(format);
  }

  /** Counts one shot for each sampled basis state; see {@link KeyFormat#cells}. */
  void addSamples(int[] cells, long[] samples);

  /** Counts shots whose bits are all known. */
  void addKnown(int[] cells, long shots);

  /** Returns the counts in order of key. */
  Map<String, Long> counts();
}
