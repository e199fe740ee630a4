package io.sparket.library.internal.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Counts keys of up to 63 measured bits as numbers, with no object for a shot or a key. */
final class PackedShotCounter implements ShotCounter {
  private final KeyFormat format;

  /** Each is over twice as long as the next, so that a key is merged only log n times. */
  private final List<SortedCounts> runs = new ArrayList<>();

  PackedShotCounter(KeyFormat format) {
    this.format = format;
  }

  @Override
  public void addSamples(int[] cells, long[] samples) {
    // Qubits that move the same distance to their slots move together; often that is all of them.
    long[] qubitsByDistance = new long[Long.SIZE];
    for (int slot = 0; slot < format.slots(); slot++) {
      int qubit = ~cells[slot];
      if (qubit >= 0) {
        qubitsByDistance[Math.floorMod(slot - qubit, Long.SIZE)] |= 1L << qubit;
      }
    }
    long[] keys = new long[samples.length];
    Arrays.fill(keys, knownSlots(cells));
    for (int distance = 0; distance < Long.SIZE; distance++) {
      if (qubitsByDistance[distance] != 0) {
        move(samples, qubitsByDistance[distance], distance, keys);
      }
    }
    add(SortedCounts.of(keys));
  }

  @Override
  public void addKnown(int[] cells, long shots) {
    add(SortedCounts.single(knownSlots(cells), shots));
  }

  @Override
  public Map<String, Long> counts() {
    while (runs.size() > 1) {
      mergeLastTwo();
    }
    return new CountsMap(format::key, runs.get(0));
  }

  private static void move(long[] samples, long qubits, int distance, long[] keys) {
    for (int i = 0; i < keys.length; i++) {
      keys[i] |= Long.rotateLeft(samples[i] & qubits, distance);
    }
  }

  private long knownSlots(int[] cells) {
    long slots = 0;
    for (int slot = 0; slot < format.slots(); slot++) {
      slots |= cells[slot] == 1 ? 1L << slot : 0;
    }
    return slots;
  }

  private void add(SortedCounts run) {
    runs.add(run);
    while (runs.size() > 1
        && runs.get(runs.size() - 2).size() <= 2L * runs.get(runs.size() - 1).size()) {
      mergeLastTwo();
    }
  }

  private void mergeLastTwo() {
    SortedCounts last = runs.remove(runs.size() - 1);
    runs.add(runs.remove(runs.size() - 1).plus(last));
  }
}
