package io.sparket.library.internal.circuit;

import java.util.Arrays;
import java.util.BitSet;

/** The bits of one branch of a run. Each is known, or waits for a final measurement. */
final class ClassicalState {
  static final int KNOWN = -1;

  private final BitSet ones;
  private final int[] awaited;

  ClassicalState(int bits) {
    ones = new BitSet();
    awaited = new int[bits];
    Arrays.fill(awaited, KNOWN);
  }

  ClassicalState(ClassicalState original) {
    ones = (BitSet) original.ones.clone();
    awaited = original.awaited.clone();
  }

  void set(int bit, boolean value) {
    ones.set(bit, value);
    awaited[bit] = KNOWN;
  }

  /** Makes a bit the value that the simulator's {@code qubit} has when the state is sampled. */
  void await(int bit, int qubit) {
    ones.clear(bit);
    awaited[bit] = qubit;
  }

  boolean satisfies(Condition condition) {
    return condition.holds(ones);
  }

  /** Returns the qubit that a bit waits for, or {@link #KNOWN}. */
  int awaitedQubit(int bit) {
    return awaited[bit];
  }

  boolean awaitsAny() {
    for (int qubit : awaited) {
      if (qubit != KNOWN) {
        return true;
      }
    }
    return false;
  }

  /** Returns a bit's value in a shot that drew the basis state {@code sample}. */
  boolean value(int bit, long sample) {
    return awaited[bit] == KNOWN ? ones.get(bit) : (sample >>> awaited[bit] & 1) != 0;
  }
}
