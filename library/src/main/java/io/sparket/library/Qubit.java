package io.sparket.library;

import org.jspecify.annotations.Nullable;

/** A handle on one qubit of a {@link Machine}. Two handles are equal only if they are the same. */
public final class Qubit {
  private final @Nullable Machine machine;
  private final int index;
  private boolean released;

  /** A qubit with no machine serves only to describe an operation. */
  Qubit(@Nullable Machine machine, int index) {
    this.machine = machine;
    this.index = index;
  }

  /** Returns this qubit's number in its simulator: its bit in the index of an amplitude. */
  public int index() {
    return index;
  }

  void markReleased() {
    released = true;
  }

  boolean isReleased() {
    return released;
  }

  @Nullable Machine machine() {
    return machine;
  }

  /** Returns the index, if this qubit is still in use and belongs to {@code owner}. */
  int indexOn(@Nullable Machine owner) {
    if (machine != owner) {
      throw new IllegalArgumentException(this + " belongs to another machine");
    }
    if (released) {
      throw new IllegalArgumentException(this + " was released and cannot be used any more");
    }
    return index;
  }

  @Override
  public String toString() {
    return "qubit " + index;
  }
}
