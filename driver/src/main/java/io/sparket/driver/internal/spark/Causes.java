package io.sparket.driver.internal.spark;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks behind the exceptions that Spark wraps around a task's failure. */
public final class Causes {
  private Causes() {}

  /** Returns a failure and then its causes. */
  public static Stream<Throwable> of(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  /** Returns the outermost exception of a type. */
  public static <T extends Throwable> Optional<T> find(Throwable failure, Class<T> type) {
    return of(failure).filter(type::isInstance).map(type::cast).findFirst();
  }

  /** Returns the innermost exception. */
  public static Throwable root(Throwable failure) {
    return of(failure).reduce(failure, (outer, inner) -> inner);
  }
}
