package io.sparket.library.internal.classical;

/** What an {@link Expression} needs from the place where it is evaluated. */
public interface Scope {
  /** Returns a variable's value itself, not a copy. */
  Value get(Variable variable);

  /** Returns the outcome of a measurement that was put off, and so makes it happen. */
  default boolean outcome(int qubit) {
    throw new IllegalStateException("only a running program has measurements");
  }

  /** Counts the work on a value, where a runaway program may have to be stopped. */
  default void charge(Value value) {}

  /** Notes something that is legal but seldom meant, where anybody listens. */
  default void warn(Site site, String cause, String suggestion) {}
}
