package io.sparket.library.internal.circuit;

import io.sparket.kernels.Simulator;
import io.sparket.library.internal.text.SourceText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Collects a {@link Program} from a reader, and refuses the statement that passes a limit. */
public final class ProgramBuilder {
  private final SourceText main;
  private final List<Register> registers = new ArrayList<>();
  private final List<Instruction> instructions = new ArrayList<>();
  private final BitSet usedQubits = new BitSet();
  private final BitSet measuredBits = new BitSet();
  private int qubits;
  private int bits;
  private int used;
  private long gates;
  private SourceText source;
  private int offset;

  /** Starts the program of one file. */
  public ProgramBuilder(SourceText main) {
    this.main = main;
    source = main;
  }

  /** Names the statement that the next calls come from. */
  public void at(SourceText file, int statementOffset) {
    source = file;
    offset = statementOffset;
  }

  /** Adds qubits above those declared so far. */
  public Register declareQubits(int size) {
    Register register = register(qubits, size, "qubits");
    qubits = register.end();
    return register;
  }

  /** Adds a register of bits, each 0. */
  public Register declareBits(int size) {
    Register register = register(bits, size, "bits");
    bits = register.end();
    registers.add(register);
    return register;
  }

  /** Adds a call of a gate on distinct qubits. The arrays must not change afterwards. */
  public void apply(GateType gate, double[] angles, int[] operands) {
    long size = gate.size();
    if (size == 0) {
      return;
    }
    gates += size;
    if (gates > Limits.GATES) {
      throw source.refusal(
          offset,
          "here the circuit expands beyond the limit of " + Limits.GATES + " gates",
          "Look for definitions that each call the one before several times.");
    }
    for (int i = 0; i < operands.length; i++) {
      if (!usedQubits.get(operands[i]) && gate.effect(i) != GateType.Effect.NONE) {
        use(operands[i]);
      }
    }
    add(new Instruction.Apply(gate, angles, operands));
  }

  /** Adds a measurement. */
  public void measure(int qubit, int bit) {
    measuredBits.set(bit);
    add(new Instruction.Measure(qubit, bit));
  }

  /** Adds a reset. */
  public void reset(int qubit) {
    add(new Instruction.Reset(qubit));
  }

  /** Starts instructions that run only under a condition; give the result to {@link #endIf}. */
  public int beginIf(Condition condition) {
    add(new Instruction.JumpUnless(condition, instructions.size() + 1));
    return instructions.size() - 1;
  }

  /** Ends the instructions that {@link #beginIf} started. */
  public void endIf(int begin) {
    Condition condition = ((Instruction.JumpUnless) instructions.get(begin)).condition();
    instructions.set(begin, new Instruction.JumpUnless(condition, instructions.size()));
  }

  /** Returns the program, or refuses one with no qubits. */
  public Program build() {
    if (qubits == 0) {
      throw main.refusal(
          "the circuit declares no qubits",
          "If this file only defines gates, run the file that includes it.");
    }
    return new Program(
        main.name(), qubits, registers, instructions, usedQubits, measuredBits, gates);
  }

  private Register register(int first, int size, String kind) {
    if (size > Limits.REGISTER_SIZE - first) {
      throw source.refusal(
          offset,
          "the circuit declares more than the limit of " + Limits.REGISTER_SIZE + " " + kind,
          "Declare only the " + kind + " that it uses.");
    }
    return new Register(first, size);
  }

  private void use(int qubit) {
    usedQubits.set(qubit);
    if (++used > Simulator.MAX_QUBITS) {
      throw source.refusal(
          offset,
          "here gates have acted on more than the limit of " + Simulator.MAX_QUBITS + " qubits",
          "No state vector is that large: use fewer qubits, or a stabiliser or tensor simulator.");
    }
  }

  private void add(Instruction instruction) {
    if (instructions.size() >= Limits.INSTRUCTIONS) {
      throw source.refusal(
          offset,
          "the circuit passes this heap's limit of " + Limits.INSTRUCTIONS + " operations",
          "Raise --memory, or put what repeats in a gate definition.");
    }
    instructions.add(instruction);
  }
}
