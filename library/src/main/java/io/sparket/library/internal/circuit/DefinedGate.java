package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import io.sparket.library.input.Limit;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Fault;
import io.sparket.library.internal.classical.Scope;
import io.sparket.library.internal.classical.Site;
import io.sparket.library.internal.classical.Value;
import io.sparket.library.internal.classical.Variable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A gate that a file defines as calls of earlier gates. It is expanded only as it runs. */
public final class DefinedGate implements GateType {
  private static final long serialVersionUID = 1;

  /**
   * One statement of a definition.
   *
   * @param gate the gate called
   * @param angles formulas whose variables are the definition's parameters
   * @param operands positions among the definition's qubits
   * @param site where the statement stands
   */
  public record Call(GateType gate, List<Expression> angles, int[] operands, Site site)
      implements Serializable {}

  private final int parameters;
  private final List<Call> body = new ArrayList<>();
  private final Effect[] effects;
  private final long size;
  private final boolean sizeVaries;
  private final int depth;

  /** Without it, definitions that each call the one before twice would be walked in full. */
  private transient volatile @Nullable Counted latest;

  private record Counted(double[] angles, long size) {}

  /** Defines a gate, or refuses one that nests too deeply. */
  public DefinedGate(int parameters, int qubits, List<Call> calls) {
    this.parameters = parameters;
    effects = new Effect[qubits];
    Arrays.fill(effects, Effect.NONE);
    long gates = 0;
    boolean varies = false;
    int levels = 1;
    for (Call call : calls) {
      // Dropping empty calls keeps the time of an expansion in step with its counted size.
      if (call.gate.size() == 0) {
        continue;
      }
      body.add(call);
      gates = CircuitLimits.sum(gates, call.gate.size());
      varies |= call.gate.sizeVaries();
      levels = Math.max(levels, call.gate.depth() + 1);
      if (levels > call.site.limit(Limit.NESTING)) {
        throw call.site.overLimit(Limit.NESTING, "gate definitions nest too deeply");
      }
      for (int i = 0; i < call.operands.length; i++) {
        if (call.gate.effect(i).compareTo(effects[call.operands[i]]) > 0) {
          effects[call.operands[i]] = call.gate.effect(i);
        }
      }
    }
    size = gates;
    sizeVaries = varies;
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
  public long size(double[] angles) {
    if (!sizeVaries) {
      return size;
    }
    Counted counted = latest;
    if (counted == null || !Arrays.equals(counted.angles, angles)) {
      counted = new Counted(angles, count(new Arguments(angles)));
      latest = counted;
    }
    return counted.size;
  }

  @Override
  public boolean sizeVaries() {
    return sizeVaries;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public Effect effect(int operand) {
    return effects[operand];
  }

  @Override
  public void expand(
      double[] angles, int[] operands, long controls, boolean inverse, Consumer<Gate> sink) {
    Scope scope = new Arguments(angles);
    for (int step = 0; step < body.size(); step++) {
      Call call = body.get(inverse ? body.size() - 1 - step : step);
      int[] qubits = new int[call.operands.length];
      for (int i = 0; i < qubits.length; i++) {
        qubits[i] = operands[call.operands[i]];
      }
      try {
        call.gate.expand(Calls.angles(call.angles, scope), qubits, controls, inverse, sink);
      } catch (Fault fault) {
        throw fault.at(call.site);
      }
    }
  }

  List<Call> body() {
    return body;
  }

  /** Returns the angles of one statement, in a call of its definition with the given ones. */
  static double[] angles(Call statement, double[] given) {
    return Calls.angles(statement.angles, new Arguments(given));
  }

  private long count(Scope scope) {
    long gates = 0;
    for (Call call : body) {
      try {
        gates = CircuitLimits.sum(gates, call.gate.size(Calls.angles(call.angles, scope)));
      } catch (Fault fault) {
        throw fault.at(call.site);
      }
    }
    return gates;
  }

  /** One call's angles. They are floats, and so hold no measurement and divide exactly. */
  private record Arguments(double[] angles) implements Scope {
    @Override
    public Value get(Variable variable) {
      return new Value.Real(angles[variable.slot()]);
    }
  }
}
