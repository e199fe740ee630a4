package io.sparket.library.internal.classical;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The built-in functions, and the operators that stand before one value. */
public enum BuiltinFunction {
  NEGATE(1, 1),
  NOT(1, 1),
  COMPLEMENT(1, 1),
  SIN(1, 1),
  COS(1, 1),
  TAN(1, 1),
  ARCSIN(1, 1),
  ARCCOS(1, 1),
  ARCTAN(1, 1),
  EXP(1, 1),
  LOG(1, 1),
  SQRT(1, 1),
  FLOOR(1, 1),
  CEILING(1, 1),
  ABS(1, 1),
  REAL(1, 1),
  IMAG(1, 1),
  POPCOUNT(1, 1),
  MOD(2, 2),
  POW(2, 2),
  ROTL(2, 2),
  ROTR(2, 2),
  SIZEOF(1, 2);

  private static final Map<String, BuiltinFunction> NAMED = byName();

  private final int fewest;
  private final int most;

  BuiltinFunction(int fewest, int most) {
    this.fewest = fewest;
    this.most = most;
  }

  /** Returns the functions that a file can call, under their names in either version. */
  public static Map<String, BuiltinFunction> named() {
    return NAMED;
  }

  private static Map<String, BuiltinFunction> byName() {
    Map<String, BuiltinFunction> names =
        new HashMap<>(Map.of("asin", ARCSIN, "acos", ARCCOS, "atan", ARCTAN, "ln", LOG));
    for (BuiltinFunction function : values()) {
      if (function != NEGATE && function != NOT && function != COMPLEMENT) {
        names.put(function.name().toLowerCase(Locale.ROOT), function);
      }
    }
    return Map.copyOf(names);
  }

  /** Returns whether the arguments can be real numbers. */
  public boolean takesReals() {
    return this != POPCOUNT && this != ROTL && this != ROTR && this != SIZEOF;
  }

  /** Returns whether the function takes this many arguments. */
  public boolean takes(int arguments) {
    return fewest <= arguments && arguments <= most;
  }

  /** Applies the function to known values. */
  public Value apply(List<Value> arguments) {
    Value x = arguments.get(0);
    return switch (this) {
      case NEGATE -> negated(x);
      case NOT -> new Value.Bool(!Conversions.truth(x));
      case COMPLEMENT -> Bitwise.not(x);
      case SIN -> new Value.Real(Math.sin(Conversions.real(x)));
      case COS -> new Value.Real(Math.cos(Conversions.real(x)));
      case TAN -> new Value.Real(Math.tan(Conversions.real(x)));
      case ARCSIN -> new Value.Real(Math.asin(Conversions.real(x)));
      case ARCCOS -> new Value.Real(Math.acos(Conversions.real(x)));
      case ARCTAN -> new Value.Real(Math.atan(Conversions.real(x)));
      case EXP ->
          x instanceof Value.Planar z
              ? new Value.Planar(NumberOperations.exp(z.number()))
              : new Value.Real(Math.exp(Conversions.real(x)));
      case LOG -> new Value.Real(Math.log(Conversions.real(x)));
      case SQRT ->
          x instanceof Value.Planar
              ? Operator.POWER.apply(x, new Value.Real(0.5))
              : new Value.Real(Math.sqrt(Conversions.real(x)));
      case FLOOR -> new Value.Real(Math.floor(Conversions.real(x)));
      case CEILING -> new Value.Real(Math.ceil(Conversions.real(x)));
      case ABS ->
          Conversions.isInteger(x)
              ? new Value.Whole(Conversions.integer(x).abs(), Type.INT)
              : new Value.Real(Conversions.complex(x).abs());
      case REAL -> new Value.Real(Conversions.complex(x).re());
      case IMAG -> new Value.Real(Conversions.complex(x).im());
      case POPCOUNT -> Value.Whole.of(Bitwise.ones(x));
      case MOD -> Operator.REMAINDER.apply(x, arguments.get(1));
      case POW -> Operator.POWER.apply(x, arguments.get(1));
      case ROTL -> Bitwise.rotated(x, Conversions.integer(arguments.get(1)));
      case ROTR -> Bitwise.rotated(x, Conversions.integer(arguments.get(1)).negate());
      case SIZEOF ->
          length(x, arguments.size() == 1 ? 0 : Conversions.smallInteger(arguments.get(1)));
    };
  }

  private static Value negated(Value value) {
    return value instanceof Value.Real real
        ? new Value.Real(-real.number())
        : Operator.MULTIPLY.apply(value, Value.Whole.of(-1));
  }

  private static Value length(Value value, int dimension) {
    if (dimension == 0) {
      return Value.Whole.of(Selection.length(value));
    } else if (dimension > 0
        && value instanceof Value.Array array
        && array.items().length > 0
        && array.items()[0] instanceof Value.Array row) {
      return length(row, dimension - 1);
    }
    throw new Fault("the array has no such dimension", "Dimensions count from 0.");
  }
}
