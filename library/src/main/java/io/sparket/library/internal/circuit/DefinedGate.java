package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import io.sparket.library.internal.text.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A gate that a file defines as calls of earlier gates. It is expanded only as it runs. */
public final class DefinedGate implements GateType {
  /**
   * One statement of a definition.
   *
   * @param gate the gate called
   * @param angles formulas over the definition's parameters
   * @param operands positions among the definition's qubits
   * @param offset where the statement stands in its file
   */
  public record Call(GateType gate, List<Expression> angles, int[] operands, int offset) {}

  private final SourceText source;
  private final int parameters;
  private final List<Call> body = new ArrayList<>();
  private final Effect[] effects;
  private final long size;
  private final int depth;

  /** Defines a gate, or refuses one that nests too deeply. */
  public DefinedGate(SourceText source, int parameters, int qubits, List<Call> calls) {
    this.source = source;
    this.parameters = parameters;
    effects = new Effect[qubits];
    Arrays.fill(effects, Effect.NONE);
    long gates = 0;
    int levels = 1;
    for (Call call : calls) {
      // Dropping empty calls keeps the time of an expansion in step with its counted size.
      if (call.gate.size() == 0) {
        continue;
      }
      body.add(call);
      gates = Math.min(gates + call.gate.size(), Limits.GATES + 1);
      if (call.gate instanceof DefinedGate inner) {
        levels = Math.max(levels, inner.depth + 1);
      }
      if (levels > Limits.NESTING) {
        throw source.refusal(
            call.offset,
            "gate definitions nest deeper than the limit of " + Limits.NESTING,
            "Write the inner gates out.");
      }
      for (int i = 0; i < call.operands.length; i++) {
        if (call.gate.effect(i).compareTo(effects[call.operands[i]]) > 0) {
          effects[call.operands[i]] = call.gate.effect(i);
        }
      }
    }
    size = gates;
    depth = levels;
  }

  @Override
  public int parameters() {
    return parameters;
  }

  @Override
  public int qubits() {
    return effects.length;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public Effect effect(int operand) {
    return effects[operand];
  }

  @Override
  public void expand(double[] angles, int[] operands, Consumer<Gate> sink) {
    for (Call call : body) {
      double[] values = new double[call.angles.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = call.angles.get(i).angle(angles, source, call.offset);
      }
      int[] qubits = new int[call.operands.length];
      for (int i = 0; i < qubits.length; i++) {
        qubits[i] = operands[call.operands[i]];
      }
      call.gate.expand(values, qubits, sink);
    }
  }
}
