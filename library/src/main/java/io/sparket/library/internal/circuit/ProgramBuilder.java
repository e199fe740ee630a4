package io.sparket.library.internal.circuit;

import io.sparket.kernels.Simulator;
import io.sparket.library.input.Limit;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Fault;
import io.sparket.library.internal.classical.Scope;
import io.sparket.library.internal.classical.Site;
import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.classical.Value;
import io.sparket.library.internal.classical.Variable;
import io.sparket.library.internal.text.SourceText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects a {@link Program} from a reader, and refuses the statement that passes a limit. As a
 * {@link Scope} it evaluates constants and gathers warnings.
 */
public final class ProgramBuilder implements Scope {
  private static final int MAX_WARNINGS = 10;

  /** So many bits of an integer take the memory of one instruction. */
  private static final int PACKED_BITS = 512;

  private final SourceText main;
  private final long gateLimit;
  private final Registers registers = new Registers();
  private final List<Instruction> instructions = new ArrayList<>();
  private final Label end = new Label();
  private final BitSet usedQubits = new BitSet();
  private final Map<Site, String> warnings = new LinkedHashMap<>();
  private @Nullable Routine routine;
  private int qubits;
  private int used;
  private int variables;
  private long gates;
  private long held;
  private boolean measures;
  private boolean computes;
  private boolean stops;
  private SourceText source;
  private int offset;

  /** Starts the program of one file. */
  public ProgramBuilder(SourceText main) {
    this.main = main;
    gateLimit = main.limits().get(Limit.GATES);
    source = main;
  }

  /** Names the statement that the next calls come from. */
  public void at(SourceText file, int statementOffset) {
    source = file;
    offset = statementOffset;
  }

  /** Returns the statement that is being read. */
  public Site site() {
    return new Site(source, offset);
  }

  /** Returns the top-level variables. */
  public Registers registers() {
    return registers;
  }

  /** Returns the number of qubits so far. */
  public int qubits() {
    return qubits;
  }

  /** Adds qubits above those declared so far, and returns the number of the first. */
  public int declareQubits(int size) {
    if ((long) qubits + size > main.limits().get(Limit.REGISTER_SIZE)) {
      throw site().overLimit(Limit.REGISTER_SIZE, "the circuit declares too many qubits");
    }
    reserve(size / CircuitLimits.ELEMENTS_AN_INSTRUCTION);
    qubits += size;
    return qubits - size;
  }

  /** Adds a top-level register of bits, each 0. */
  public Variable declareBits(int size) {
    Variable register = variable(Type.of(Type.Kind.BIT, size));
    registers.declare(register, false, site());
    return register;
  }

  /** Adds a variable to the subroutine that is being read, or else to the program. */
  public Variable variable(Type type) {
    boolean isRegister = type.kind() == Type.Kind.BIT || type.kind() == Type.Kind.QUBIT;
    long footprint =
        1L + type.bits() / (isRegister ? CircuitLimits.ELEMENTS_AN_INSTRUCTION : PACKED_BITS);
    for (int length : type.shape()) {
      footprint = CircuitLimits.product(footprint, Math.max(1, length));
    }
    reserve(footprint);
    if (routine == null) {
      return new Variable(variables++, false, type);
    }
    routine.footprint += footprint;
    return new Variable(routine.variables++, true, type);
  }

  /** Returns a constant, and counts its memory if it is large. */
  public Expression constant(Value value) {
    reserve(
        value instanceof Value.Whole
            ? value.size() / PACKED_BITS
            : value.size() / CircuitLimits.ELEMENTS_AN_INSTRUCTION);
    return new Expression.Constant(value);
  }

  /** Counts memory that reading holds on to, in units of one instruction; less than 0 frees it. */
  public void reserve(long count) {
    held += count;
    if (held > CircuitLimits.INSTRUCTIONS) {
      throw CircuitLimits.heapIsFull().at(site());
    }
  }

  /** Adds a call of a gate on distinct qubits. The arrays must not change afterwards. */
  public void apply(GateType gate, double[] angles, int[] operands) {
    if (gate.size() == 0) {
      return;
    }
    long before = gates;
    gates = CircuitLimits.gatesAfter(gates, gate, angles, gateLimit);
    if (gates > gateLimit) {
      throw CircuitLimits.tooManyGates(site());
    }
    for (int i = 0; i < operands.length; i++) {
      if (!usedQubits.get(operands[i]) && gate.effect(i) != GateType.Effect.NONE) {
        use(operands[i]);
      }
    }
    reserve(1 + (operands.length + 2L * angles.length) / CircuitLimits.ELEMENTS_AN_INSTRUCTION);
    instructions.add(new Instruction.Apply(gate, angles, operands, gates - before));
  }

  /** Adds a measurement into a bit of a register. */
  public void measure(int qubit, Variable register, int bit) {
    registers.written(register, bit, bit + 1, true);
    add(new Instruction.Measure(qubit, register, bit));
  }

  /** Adds any instruction but a plain gate call. */
  public void add(Instruction instruction) {
    reserve(instruction instanceof Instruction.Computed ? 2 : 1);
    instructions.add(instruction);
    measures |=
        instruction instanceof Instruction.Measure || instruction instanceof Instruction.MeasureAll;
    computes |=
        instruction instanceof Instruction.Computed
            && !(instruction instanceof Instruction.JumpUnless);
  }

  /** Returns the position that the next instruction will have. */
  public int position() {
    return instructions.size();
  }

  /** Takes back the instructions from a position on, none of which a jump leads to. */
  public void dropFrom(int position) {
    instructions.subList(position, instructions.size()).clear();
  }

  /** Puts a label before the next instruction. */
  public void place(Label label) {
    label.position = instructions.size();
  }

  /** Ends a loop whose body starts at a position, and which turns at least so many times. */
  public void repeat(Label head, int body, long turns, Site site) {
    add(new Instruction.Repeat(head, CircuitLimits.product(turns, fewestTurns(body)), site));
  }

  /** Adds a jump to the end of the program. */
  public void stop() {
    stops = true;
    add(new Instruction.Jump(end));
  }

  /** Starts the body of a subroutine. */
  public Routine beginRoutine() {
    routine = new Routine();
    place(routine.entry);
    return routine;
  }

  /** Returns the subroutine that is being read, if any. */
  public @Nullable Routine routine() {
    return routine;
  }

  /** Ends the body of a subroutine. */
  public void endRoutine() {
    Routine finished = Objects.requireNonNull(routine);
    finished.fewestTurns = fewestTurns(finished.entry.position);
    routine = null;
  }

  @Override
  public Value get(Variable variable) {
    throw new Fault(
        "this must be known before the circuit runs",
        "Use numbers, inputs and variables that are declared const.");
  }

  @Override
  public void warn(Site site, String cause, String suggestion) {
    if (warnings.size() < MAX_WARNINGS && !warnings.containsKey(site)) {
      warnings.put(site, site.source().refusal(site.offset(), cause, suggestion).getMessage());
    }
  }

  /** Returns the program. Refuses one with no qubits, or one that fails whatever is measured. */
  public Program build() {
    place(end);
    List<BitRegister> shown = registers.shown(this);
    Program.Code code =
        new Program.Code(instructions, variables, shown, measures || !shown.isEmpty());
    if (computes) {
      gates = Math.max(gates, CircuitSurvey.gates(code, main.limits(), usedQubits, this));
    }
    if (qubits == 0) {
      throw main.refusal(
          "the circuit declares no qubits",
          "If this file only defines gates, run the file that includes it.");
    }
    Program.Origin origin = new Program.Origin(main.name(), main.limits());
    return new Program(origin, qubits, code, usedQubits, gates, List.copyOf(warnings.values()));
  }

  /** Counts one turn of the body that starts at a position; nothing is sure if the run may end. */
  private long fewestTurns(int body) {
    return stops ? 0 : CircuitLimits.sum(1, SureTurns.from(body, instructions));
  }

  private void use(int qubit) {
    usedQubits.set(qubit);
    if (++used > Simulator.MAX_QUBITS) {
      throw CircuitLimits.tooManyQubits().at(site());
    }
  }
}
