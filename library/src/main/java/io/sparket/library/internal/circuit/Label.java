package io.sparket.library.internal.circuit;

import java.io.Serializable;

/** A position in a program, which instructions can name before it is known. */
public final class Label implements Serializable {
  private static final long serialVersionUID = 1;

  int position = -1;

  boolean isPlaced() {
    return position >= 0;
  }
}
