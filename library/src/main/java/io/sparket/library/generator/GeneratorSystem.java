package io.sparket.library.generator;

import io.sparket.library.internal.Require;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * An immutable, ordered collection of terms, each computed when it is asked for.
 *
 * <p>A system of up to 65,536 terms is serialized as the list of them, whatever function makes
 * them. A larger one is serialized as its function, which must then be {@link Serializable}.
 */
public final class GeneratorSystem implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_LISTED = 1 << 16;

  /** Makes the library's own lambdas serializable. */
  interface PortableTerms extends LongFunction<GeneratorIndex>, Serializable {}

  private final long size;
  private final LongFunction<GeneratorIndex> terms;

  private GeneratorSystem(long size, LongFunction<GeneratorIndex> terms) {
    this.size = size;
    this.terms = terms;
  }

  /**
   * Returns a system whose terms are never stored.
   *
   * @param size the number of terms, 0 or more
   * @param terms must always give the same term for the same position, from 0 to {@code size - 1}
   */
  public static GeneratorSystem of(long size, LongFunction<GeneratorIndex> terms) {
    Require.notNegative(size, "number of terms");
    return new GeneratorSystem(size, Objects.requireNonNull(terms));
  }

  /** Returns the system of these terms. */
  public static GeneratorSystem of(List<GeneratorIndex> terms) {
    List<GeneratorIndex> copy = List.copyOf(terms);
    return of(copy.size(), (PortableTerms) position -> copy.get((int) position));
  }

  /** Returns (1 − s)·start + s·end, for s from 0 to 1. It has the terms of both. */
  public static GeneratorSystem interpolate(GeneratorSystem start, GeneratorSystem end, double s) {
    Require.fraction(s, "schedule value");
    return start.scale(1 - s).add(end.scale(s));
  }

  /** Returns the number of terms. */
  public long size() {
    return size;
  }

  /**
   * Returns one term.
   *
   * @throws IndexOutOfBoundsException unless the position is from 0 to {@code size() - 1}
   */
  public GeneratorIndex term(long position) {
    return terms.apply(Objects.checkIndex(position, size));
  }

  /** Returns the sum: this system's terms, then the other's. */
  public GeneratorSystem add(GeneratorSystem other) {
    return of(
        Math.addExact(size, other.size),
        (PortableTerms) position -> position < size ? term(position) : other.term(position - size));
  }

  /** Returns this system with the first coefficient of each term multiplied by a factor. */
  public GeneratorSystem scale(double factor) {
    Require.finite(factor, "factor");
    return of(size, (PortableTerms) position -> term(position).scaled(factor));
  }

  private Object writeReplace() throws NotSerializableException {
    if (size <= MOST_LISTED) {
      return new Listed(LongStream.range(0, size).mapToObj(this::term).toList());
    }
    Require.serializable(
        terms,
        "function of a system of over " + MOST_LISTED + " terms",
        "LongFunction<GeneratorIndex>");
    return this;
  }

  private record Listed(List<GeneratorIndex> terms) implements Serializable {
    private Object readResolve() {
      return of(terms);
    }
  }
}
