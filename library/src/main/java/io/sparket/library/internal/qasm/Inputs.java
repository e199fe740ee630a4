package io.sparket.library.internal.qasm;

import io.sparket.library.internal.classical.Conversions;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Fault;
import io.sparket.library.internal.classical.Operator;
import io.sparket.library.internal.classical.Site;
import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.classical.Value;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The values that a user gives for a circuit's {@code input} declarations. */
final class Inputs {
  private static final String FORMS = "0.25, pi/4, 7, true, 0101 or {1, 2, 3}";

  private final Map<String, String> given;
  private final Set<String> declared = new LinkedHashSet<>();

  Inputs(Map<String, String> given) {
    this.given = given;
  }

  /** Returns the value for an input that is declared at {@code offset}. */
  Value value(String name, Type type, Reading reading, int offset) {
    Lexer lexer = reading.lexer;
    String text = given.get(name);
    if (text == null) {
      Set<String> unused = new TreeSet<>(given.keySet());
      unused.removeAll(declared);
      throw lexer.refusal(
          offset,
          "input " + Wording.quote(name) + " has no value",
          "Give it with `input` "
              + name
              + "=VALUE."
              + (unused.isEmpty()
                  ? ""
                  : " Given, and not yet used: " + String.join(", ", unused) + "."));
    }
    declared.add(name);
    Lexer.Mark place = lexer.mark();
    SourceText source = SourceText.of("`input` " + name, text.strip(), lexer.source().limits());
    try {
      Value bits = type.holdsBits() ? Literals.bits(source.text()) : null;
      Value written = bits != null ? bits : parse(source, type, reading);
      Value value = Conversions.to(type, written);
      requireUnchanged(written, value, type);
      lexer.reset(place);
      return value;
    } catch (Fault fault) {
      throw fault.at(new Site(source, 0));
    }
  }

  /** Refuses a value that no declaration has asked for. */
  void requireAllUsed(SourceText circuit) {
    for (String name : new TreeSet<>(given.keySet())) {
      if (!declared.contains(name)) {
        String advice =
            declared.isEmpty()
                ? "Only OpenQASM 3 has inputs, declared as in: input float theta;"
                : "Its inputs are: " + String.join(", ", declared) + ".";
        throw circuit.refusal(
            "the circuit has no input " + Wording.quote(name),
            Wording.didYouMean(name, declared, advice));
      }
    }
  }

  /** On a command line, 1/2 is meant as a half. */
  private static Value parse(SourceText source, Type type, Reading reading) {
    reading.lexer.open(source);
    Expression formula =
        reading.expressions.read(
            ExpressionParser.isReal(type)
                ? ExpressionParser.Numbers.ALL_REAL
                : ExpressionParser.Numbers.REAL_WANTED);
    if (!reading.lexer.at(Token.END)) {
      throw reading.lexer.unexpected("the end of the value", FORMS);
    }
    return reading.formulas.constant(formula, 0);
  }

  /** An assignment would wrap or truncate; a user's value is refused instead. */
  private static void requireUnchanged(Value written, Value value, Type type) {
    if (written instanceof Value.Array before && value instanceof Value.Array after) {
      for (int i = 0; i < before.items().length; i++) {
        requireUnchanged(before.items()[i], after.items()[i], type);
      }
    } else if (!ExpressionParser.isReal(type)
        && type.kind() != Type.Kind.DURATION
        && !Conversions.truth(Operator.EQUAL.apply(written, value))) {
      throw new Fault(
          "the type " + type.element() + " cannot hold this value",
          "Give one that fits, or change the input's type.");
    }
  }
}
