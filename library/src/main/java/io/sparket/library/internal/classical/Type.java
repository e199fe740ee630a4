package io.sparket.library.internal.classical;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * A type of OpenQASM 3.
 *
 * @param kind the family
 * @param width the number of bits or qubits, or {@link #UNSIZED}
 * @param shape an array's lengths, each of which may be {@link #UNSIZED}; empty for other types
 */
public record Type(Kind kind, int width, List<Integer> shape) implements Serializable {
  public static final int UNSIZED = -1;
  public static final Type BOOL = of(Kind.BOOL, UNSIZED);
  public static final Type INT = of(Kind.INT, UNSIZED);
  public static final Type FLOAT = of(Kind.FLOAT, UNSIZED);

  /** The type of a temporary, which keeps whatever it is given. */
  public static final Type ANY = of(Kind.ANY, UNSIZED);

  /** The families of types. */
  public enum Kind {
    BOOL,
    BIT,
    INT,
    UINT,
    FLOAT,
    ANGLE,
    COMPLEX,
    DURATION,
    QUBIT,
    ANY
  }

  /** Returns a type that is no array. */
  public static Type of(Kind kind, int width) {
    return new Type(kind, width, List.of());
  }

  /** Returns whether this is a bit or a bit register, which can wait for measurements. */
  public boolean holdsBits() {
    return kind == Kind.BIT && shape.isEmpty();
  }

  /** Returns the number of bits that a value takes: 64 for a number of no stated width. */
  public int bits() {
    if (width != UNSIZED) {
      return width;
    }
    return kind == Kind.BIT || kind == Kind.QUBIT || kind == Kind.BOOL ? 1 : Long.SIZE;
  }

  /** Returns whether every classical value of this type has the same size. */
  public boolean isFixed() {
    return kind != Kind.ANY && kind != Kind.QUBIT && !shape.contains(UNSIZED);
  }

  /** Returns the type of an array's elements; any other type is its own. */
  public Type element() {
    return of(kind, width);
  }

  /** Returns the type of what one index selects from an array. */
  Type row() {
    return new Type(kind, width, List.copyOf(shape.subList(1, shape.size())));
  }

  @Override
  public String toString() {
    String element =
        kind.name().toLowerCase(Locale.ROOT) + (width == UNSIZED ? "" : "[" + width + "]");
    return shape.isEmpty() ? element : "array of " + element;
  }
}
