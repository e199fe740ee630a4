package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.circuit.Expression;
import io.sparket.library.internal.circuit.Expression.Function;
import io.sparket.library.internal.circuit.Expression.Operator;
import io.sparket.library.internal.circuit.Limits;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the angles of OpenQASM 2: all numbers are real, and {@code ^} is a power. */
final class ExpressionParser {
  private static final String EXAMPLE = "u3(pi/2, -0.25*pi, sqrt(2)^3) q[0];";
  private static final Map<String, Function> FUNCTIONS =
      Map.of(
          "sin", Function.SIN,
          "cos", Function.COS,
          "tan", Function.TAN,
          "asin", Function.ASIN,
          "acos", Function.ACOS,
          "atan", Function.ATAN,
          "exp", Function.EXP,
          "ln", Function.LN,
          "sqrt", Function.SQRT);

  private final Lexer lexer;
  private final Map<String, Integer> parameters;
  private int nesting;

  /** Creates a parser that knows these parameters, by their positions. */
  ExpressionParser(Lexer lexer, Map<String, Integer> parameters) {
    this.lexer = lexer;
    this.parameters = parameters;
  }

  /** Reads the parenthesised angles of a call, if it has any. */
  List<Expression> angles() {
    if (!lexer.accept(Token.OPEN_PARENTHESIS) || lexer.accept(Token.CLOSE_PARENTHESIS)) {
      return List.of();
    }
    List<Expression> angles = new ArrayList<>(3);
    do {
      angles.add(sum());
    } while (lexer.accept(Token.COMMA));
    lexer.expect(Token.CLOSE_PARENTHESIS, EXAMPLE);
    return angles;
  }

  private Expression sum() {
    Expression sum = product();
    while (lexer.at(Token.PLUS) || lexer.at(Token.MINUS)) {
      Operator operator = lexer.at(Token.PLUS) ? Operator.ADD : Operator.SUBTRACT;
      lexer.advance();
      sum = shallow(operator.of(sum, product()));
    }
    return sum;
  }

  private Expression product() {
    Expression product = signed();
    while (lexer.at(Token.TIMES) || lexer.at(Token.DIVIDE)) {
      Operator operator = lexer.at(Token.TIMES) ? Operator.MULTIPLY : Operator.DIVIDE;
      lexer.advance();
      product = shallow(operator.of(product, signed()));
    }
    return product;
  }

  /** A power binds tighter than a sign before it, and groups to the right. */
  private Expression signed() {
    if (++nesting > Limits.NESTING) {
      throw tooDeep();
    }
    Expression value;
    if (lexer.accept(Token.MINUS)) {
      value = Function.NEGATE.of(signed());
    } else if (lexer.accept(Token.PLUS)) {
      value = signed();
    } else {
      value = atom();
      if (lexer.accept(Token.CARET)) {
        value = Operator.POWER.of(value, signed());
      }
    }
    nesting--;
    return value;
  }

  private Expression atom() {
    if (lexer.at(Token.NUMBER)) {
      Expression number = new Expression.Constant(lexer.number());
      lexer.advance();
      return number;
    }
    if (lexer.at(Token.OPEN_PARENTHESIS)) {
      return parenthesised();
    }
    if (!lexer.at(Token.NAME)) {
      throw lexer.unexpected("an angle", EXAMPLE);
    }
    int offset = lexer.offset();
    String name = lexer.expectName(EXAMPLE);
    Integer position = parameters.get(name);
    if (position != null && !lexer.at(Token.OPEN_PARENTHESIS)) {
      return new Expression.Parameter(position);
    }
    if (name.equals("pi") || name.equals("π")) {
      return new Expression.Constant(Math.PI);
    }
    Function function = FUNCTIONS.get(name);
    if (function == null) {
      throw unknown(name, offset);
    }
    return function.of(parenthesised());
  }

  private Expression parenthesised() {
    lexer.expect(Token.OPEN_PARENTHESIS, EXAMPLE);
    Expression inner = sum();
    lexer.expect(Token.CLOSE_PARENTHESIS, EXAMPLE);
    return inner;
  }

  private Expression shallow(Expression expression) {
    if (expression.depth() > Limits.NESTING) {
      throw tooDeep();
    }
    return expression;
  }

  private RefusalException unknown(String name, int offset) {
    List<String> known = new ArrayList<>(parameters.keySet());
    known.add("pi");
    known.addAll(FUNCTIONS.keySet());
    return lexer.refusal(
        offset,
        Wording.quote(name) + " is not a parameter, a function or pi",
        Wording.didYouMean(name, known, "Give every free parameter a value before exporting."));
  }

  private RefusalException tooDeep() {
    return lexer.refusal(
        lexer.offset(),
        "the expression nests deeper than the limit of " + Limits.NESTING,
        "Simplify it.");
  }
}
