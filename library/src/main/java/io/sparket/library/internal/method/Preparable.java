package io.sparket.library.internal.method;

import java.io.Serializable;

/** The side of a job that only Sparket sees: {@link Computation#of} is its one caller. */
public abstract class Preparable implements Serializable {
  private static final long serialVersionUID = 1;

  /** Checks the settings against each other, and fills in the defaults. */
  protected abstract Computation prepare(Conditions conditions);
}
