package io.sparket.library.internal.qasm;

import io.sparket.kernels.Simulator;
import io.sparket.library.internal.circuit.BuiltinGate;
import io.sparket.library.internal.circuit.ControlledGate;
import io.sparket.library.internal.circuit.GateType;
import io.sparket.library.internal.circuit.InverseGate;
import io.sparket.library.internal.circuit.Operand;
import io.sparket.library.internal.circuit.PowerGate;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * A gate call up to its qubits: the modifiers, the name and the angles.
 *
 * @param name the gate's name
 * @param gate the gate with its modifiers
 * @param angles the exponents of {@code pow}, and then the gate's own angles
 * @param givenAngles the number of the gate's own angles that the call gives
 * @param offset where the name stands
 */
record CallHead(String name, GateType gate, List<Expression> angles, int givenAngles, int offset) {
  private static final String EXAMPLE = "ctrl(2) @ inv @ pow(0.5) @ x a, b, c;";

  /** Reads on from the first word of a call, which stood at {@code offset}. */
  static CallHead read(Reading reading, String first, int offset) {
    if (!reading.isVersion3() || !isModifier(first)) {
      GateType gate = reading.gates.require(first, offset);
      List<Expression> angles = anglesAndDuration(reading);
      return new CallHead(first, gate, angles, angles.size(), offset);
    }
    Lexer lexer = reading.lexer;
    List<Boolean> controls = new ArrayList<>();
    List<Expression> angles = new ArrayList<>();
    Deque<String> functors = new ArrayDeque<>();
    String word = first;
    int at = offset;
    while (isModifier(word)) {
      if (word.endsWith("ctrl")) {
        addControls(reading, word.equals("ctrl"), controls, at);
      } else {
        functors.push(word);
        reading.requireDepth(functors.size());
      }
      if (word.equals("pow")) {
        lexer.expect(Token.OPEN_PARENTHESIS, EXAMPLE);
        angles.add(reading.expressions.readFor(Type.FLOAT));
        lexer.expect(Token.CLOSE_PARENTHESIS, EXAMPLE);
      }
      lexer.expect(Token.AT, EXAMPLE);
      at = lexer.offset();
      word = lexer.expectName(EXAMPLE);
    }
    reading.program.reserve(2L * functors.size() + 1 + controls.size() / 16);
    GateType gate = modified(reading.gates.require(word, at), controls, functors);
    List<Expression> own = anglesAndDuration(reading);
    angles.addAll(own);
    return new CallHead(word, gate, angles, own.size(), at);
  }

  static boolean isModifier(String word) {
    return word.equals("ctrl")
        || word.equals("negctrl")
        || word.equals("inv")
        || word.equals("pow");
  }

  /** Returns the operands that the gate takes, or refuses a call of the wrong shape. */
  List<Operand> fitted(List<Operand> operands, Lexer lexer) {
    // A global phase may name the qubits that it is thought of as acting on.
    boolean hasSpare = operands.size() > gate.qubits() && name.equals("gphase");
    List<Operand> taken = hasSpare ? List.copyOf(operands.subList(0, gate.qubits())) : operands;
    if (angles.size() != gate.parameters() || taken.size() != gate.qubits()) {
      int ownAngles = gate.parameters() - (angles.size() - givenAngles);
      throw lexer.refusal(
          offset,
          "gate "
              + Wording.quote(name)
              + " takes "
              + shape(ownAngles, gate.qubits())
              + ", but is given "
              + shape(givenAngles, operands.size()),
          "The form is: name(angle, angle) qubit, qubit;");
    }
    return taken;
  }

  private static List<Expression> anglesAndDuration(Reading reading) {
    List<Expression> angles = reading.expressions.angles();
    if (reading.lexer.at(Token.OPEN_BRACKET) && reading.isVersion3()) {
      reading.operations.duration();
    }
    return angles;
  }

  private static void addControls(Reading reading, boolean value, List<Boolean> controls, int at) {
    int count = 1;
    if (reading.lexer.accept(Token.OPEN_PARENTHESIS)) {
      count = reading.expressions.constantInteger(0, "the number of controls");
      reading.lexer.expect(Token.CLOSE_PARENTHESIS, EXAMPLE);
    }
    if (count > Simulator.MAX_QUBITS - controls.size()) {
      throw reading.lexer.refusal(
          at,
          "the controls pass the limit of " + Simulator.MAX_QUBITS + " qubits",
          "No state vector is that large: use fewer.");
    }
    controls.addAll(Collections.nCopies(count, value));
  }

  /** Controls commute with the other modifiers, so they go outside, where matrices stay small. */
  private static GateType modified(GateType named, List<Boolean> controls, Deque<String> functors) {
    GateType gate = named;
    if (named instanceof BuiltinGate builtin) {
      controls.addAll(Collections.nCopies(builtin.controls(), true));
      gate = builtin.target();
    }
    for (String functor : functors) {
      gate = functor.equals("inv") ? new InverseGate(gate) : new PowerGate(gate);
    }
    return controls.isEmpty() ? gate : new ControlledGate(gate, List.copyOf(controls));
  }

  private static String shape(int angles, int qubits) {
    return Wording.count(angles, "angle") + " and " + Wording.count(qubits, "qubit");
  }
}
