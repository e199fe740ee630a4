package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.circuit.GateTable;
import io.sparket.library.internal.circuit.GateType;
import io.sparket.library.internal.circuit.Register;
import io.sparket.library.internal.text.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a file and its includes share. Gates and registers may have the same name. */
final class Declarations {
  private final Map<String, GateType> gates = new HashMap<>(GateTable.openQasm());
  private final Set<String> declaredGates = new HashSet<>();

  /** For each gate that cannot run, the opaque gate that it is or calls. */
  private final Map<String, String> opaqueCauses = new HashMap<>();

  private final Map<String, Register> qubits = new HashMap<>();
  private final Map<String, Register> bits = new HashMap<>();

  boolean isGate(String name) {
    return gates.containsKey(name);
  }

  boolean isRegister(String name) {
    return qubits.containsKey(name) || bits.containsKey(name);
  }

  /** Returns a gate, or refuses its name, which stands at {@code offset}. */
  GateType gate(String name, Lexer lexer, int offset) {
    GateType gate = gates.get(name);
    if (gate == null) {
      throw unknownGate(name, lexer, offset);
    }
    return gate;
  }

  @Nullable String opaqueCause(String name) {
    return opaqueCauses.get(name);
  }

  /** Enters a file's own gate, which from here on takes the place of a built-in one. */
  void declareGate(
      String name, GateType gate, @Nullable String opaqueCause, Lexer lexer, int offset) {
    if (!declaredGates.add(name)) {
      throw lexer.refusal(
          offset,
          "gate " + Wording.quote(name) + " is defined twice",
          "Rename or remove one definition.");
    }
    gates.put(name, gate);
    if (opaqueCause != null) {
      opaqueCauses.put(name, opaqueCause);
    }
  }

  void declareRegister(Kind kind, String name, Register register, Lexer lexer, int offset) {
    if (isRegister(name)) {
      throw lexer.refusal(
          offset,
          "register " + Wording.quote(name) + " is declared twice",
          "Rename or remove one declaration.");
    }
    registers(kind).put(name, register);
  }

  /** Returns a register, or refuses its name, which stands at {@code offset}. */
  Register register(Kind kind, String name, Lexer lexer, int offset) {
    Register register = registers(kind).get(name);
    if (register != null) {
      return register;
    }
    String advice = "Declare it first: " + kind.keyword + " NAME[SIZE];";
    if (isRegister(name)) {
      throw lexer.refusal(
          offset,
          "register " + Wording.quote(name) + " does not hold " + kind.element + "s",
          "Name a " + kind.keyword + " here.");
    }
    throw lexer.refusal(
        offset,
        "register " + Wording.quote(name) + " is not declared",
        Wording.didYouMean(name, registers(kind).keySet(), advice));
  }

  private Map<String, Register> registers(Kind kind) {
    return kind == Kind.QUANTUM ? qubits : bits;
  }

  private RefusalException unknownGate(String name, Lexer lexer, int offset) {
    if (Dialects.startsVersion3Statement(name)) {
      return Dialects.version3(lexer, offset, Wording.quote(name));
    }
    Set<String> known = new HashSet<>(gates.keySet());
    known.addAll(QasmReader.KEYWORDS);
    return lexer.refusal(
        offset,
        "gate " + Wording.quote(name) + " is not defined",
        Wording.didYouMean(name, known, "A gate must be defined before it is used."));
  }

  /** What a register holds. */
  enum Kind {
    QUANTUM("qreg", "qubit"),
    CLASSICAL("creg", "bit");

    final String keyword;
    final String element;

    Kind(String keyword, String element) {
      this.keyword = keyword;
      this.element = element;
    }
  }
}
