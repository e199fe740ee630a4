package io.sparket.library.internal.classical;

import io.sparket.library.input.Limit;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formula. Evaluating one changes no variable: calls and measurements are instructions. */
public sealed interface Expression extends Serializable
    permits Variable,
        Expression.Constant,
        Expression.Call,
        Expression.Binary,
        Expression.Quotient,
        Expression.Cast,
        Expression.Index,
        Expression.Span,
        Expression.Listing,
        Expression.Joined {
  /** Returns the value, which may be a variable's own and may wait for measurements. */
  Value value(Scope scope);

  /** Returns the formulas directly inside this one. */
  List<Expression> operands();

  /** Returns the number of levels of the formula. */
  default int depth() {
    return 0;
  }

  /** Returns the value with every measurement that it waits for made. */
  default Value known(Scope scope) {
    Value value = value(scope);
    scope.charge(value);
    return value.known(scope);
  }

  /** Returns the depth of a formula with these operands. */
  static int above(List<Expression> operands) {
    int deepest = 0;
    for (Expression operand : operands) {
      deepest = Math.max(deepest, operand.depth());
    }
    return deepest + 1;
  }

  /** Returns the known values of formulas. */
  static List<Value> allKnown(List<Expression> formulas, Scope scope) {
    List<Value> values = new ArrayList<>(formulas.size());
    for (Expression formula : formulas) {
      values.add(formula.known(scope));
    }
    return values;
  }

  /** A value that is known while the file is read. */
  record Constant(Value value) implements Expression {
    @Override
    public Value value(Scope scope) {
      return value;
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** A built-in function of some formulas. */
  record Call(BuiltinFunction function, List<Expression> operands, int depth)
      implements Expression {
    @Override
    public Value value(Scope scope) {
      if (function != BuiltinFunction.SIZEOF) {
        return function.apply(allKnown(operands, scope));
      }
      List<Value> arguments = allKnown(operands.subList(1, operands.size()), scope);
      arguments.add(0, operands.get(0).value(scope));
      return function.apply(arguments);
    }
  }

  /** An operator between two formulas. */
  record Binary(Operator operator, Expression left, Expression right, int depth)
      implements Expression {
    @Override
    public Value value(Scope scope) {
      Value first = left.known(scope);
      boolean logical = operator == Operator.OR || operator == Operator.AND;
      if (logical && Conversions.truth(first) == (operator == Operator.OR)) {
        return new Value.Bool(operator == Operator.OR);
      }
      return operator.apply(first, right.known(scope));
    }

    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }
  }

  /** A division where a real number is wanted, which warns if it drops a remainder. */
  record Quotient(Expression left, Expression right, Site site, int depth) implements Expression {
    @Override
    public Value value(Scope scope) {
      Value dividend = left.known(scope);
      Value divisor = right.known(scope);
      Value quotient = Operator.DIVIDE.apply(dividend, divisor);
      if (Conversions.isInteger(dividend)
          && Conversions.isInteger(divisor)
          && Conversions.truth(Operator.REMAINDER.apply(dividend, divisor))) {
        scope.warn(
            site,
            Conversions.truth(quotient)
                ? "integer division drops a remainder here"
                : "integer division makes this zero",
            "In OpenQASM 3, 1/2 is 0; for 0.5, write 1.0/2 or float(n)/2.");
      }
      return quotient;
    }

    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }
  }

  /** A conversion to a type. */
  record Cast(Type type, Expression operand, int depth) implements Expression {
    @Override
    public Value value(Scope scope) {
      Value value = operand.value(scope);
      scope.charge(value);
      return Conversions.to(type, type.holdsBits() ? value : value.known(scope));
    }

    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }
  }

  /** A part of a register, a number or an array, with one selector for each dimension. */
  record Index(Expression base, List<Expression> selectors, int depth) implements Expression {
    @Override
    public Value value(Scope scope) {
      Value part = Selection.get(base.value(scope), allKnown(selectors, scope));
      scope.charge(part);
      return part;
    }

    @Override
    public List<Expression> operands() {
      List<Expression> all = new ArrayList<>(selectors);
      all.add(base);
      return all;
    }
  }

  /** A range, whose start and end may be left out. */
  record Span(@Nullable Expression start, Expression step, @Nullable Expression end, int depth)
      implements Expression {
    @Override
    public Value value(Scope scope) {
      BigInteger stride = Conversions.integer(step.known(scope));
      if (stride.signum() == 0) {
        throw new Fault("this range has a step of 0", "The form is: [start:step:end]");
      }
      return new Value.Range(
          start == null ? null : Conversions.integer(start.known(scope)),
          stride,
          end == null ? null : Conversions.integer(end.known(scope)));
    }

    @Override
    public List<Expression> operands() {
      return List.of(start == null ? step : start, step, end == null ? step : end);
    }
  }

  /** A list in braces: a set of indices, a loop's values or an array's elements. */
  record Listing(List<Expression> operands, Site site, int depth) implements Expression {
    @Override
    public Value value(Scope scope) {
      Value[] items = parts(operands, site, scope).toArray(new Value[0]);
      for (int i = 0; i < items.length; i++) {
        items[i] = items[i].known(scope);
      }
      return new Value.Array(items, Type.ANY);
    }
  }

  /** Registers or arrays joined end to end. */
  record Joined(List<Expression> operands, Site site, int depth) implements Expression {
    @Override
    public Value value(Scope scope) {
      return Selection.joined(parts(operands, site, scope));
    }
  }

  /** Returns the values that make up a larger one, which must stay within the limit. */
  private static List<Value> parts(List<Expression> operands, Site site, Scope scope) {
    List<Value> parts = new ArrayList<>(operands.size());
    long total = 0;
    for (Expression operand : operands) {
      Value part = operand.value(scope);
      scope.charge(part);
      total += Selection.elements(part);
      if (total > site.limit(Limit.REGISTER_SIZE)) {
        throw site.overLimit(Limit.REGISTER_SIZE, "this has too many elements");
      }
      parts.add(part);
    }
    return parts;
  }
}
