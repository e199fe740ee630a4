package io.sparket.library.internal.circuit;

import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Site;
import io.sparket.library.internal.classical.Variable;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link Program}. Control flow is jumps in a flat list, so that the classical state
 * is all that it takes to resume a run at a measurement.
 */
public sealed interface Instruction extends Serializable {
  /** Calls a gate, which expands to {@code size} native ones. */
  record Apply(GateType gate, double[] angles, int[] qubits, long size) implements Instruction {}

  /** Measures a qubit into one bit of a register. */
  record Measure(int qubit, Variable register, int bit) implements Instruction {}

  /** Puts a qubit in |0⟩. */
  record Reset(int qubit) implements Instruction {}

  /** Goes on at another place. */
  record Jump(Label target) implements Instruction {}

  /** A step that evaluates formulas or counts against a limit, and so may be refused as it runs. */
  sealed interface Computed extends Instruction {
    /** Returns the statement that it comes from. */
    Site site();
  }

  /** Calls a gate, repeating over registers. */
  record ApplyTo(GateType gate, List<Expression> angles, List<Operand> operands, Site site)
      implements Computed {}

  /** Measures qubits into a temporary. */
  record MeasureAll(Operand qubits, Variable result, Site site) implements Computed {}

  /** Puts qubits in |0⟩. */
  record ResetAll(Operand qubits, Site site) implements Computed {}

  /** Gives a variable its first value, which already has its type. */
  record Define(Variable variable, Expression value, Site site) implements Computed {}

  /** Assigns to a variable, a part of one, or an alias. */
  record Assign(Expression target, Expression value, Fit fit, Site site) implements Computed {
    /** How a value is fitted to its target. */
    public enum Fit {
      /** The target is no bit register, so the value must be known. */
      NUMBER,
      /** The target is bits; a register must have their number. */
      BITS,
      /** The target is bits, and takes the lowest of any number of them. */
      LOWEST_BITS
    }
  }

  /** Goes on at a later place unless a condition holds. */
  record JumpUnless(Expression condition, Label target, Site site) implements Computed {}

  /** Gives a loop's variable the element for the next turn, or leaves the loop. */
  record Next(Variable sequence, Variable turn, Variable element, Label exit, Site site)
      implements Computed {}

  /** Goes back to the head of a loop, which takes at least so many turns, inner ones included. */
  record Repeat(Label head, long fewestTurns, Site site) implements Computed {}

  /**
   * Calls a subroutine.
   *
   * @param arguments formulas that give each parameter's type
   * @param results temporaries for the value, and then for each mutable parameter
   */
  record Call(Routine routine, List<Expression> arguments, List<Variable> results, Site site)
      implements Computed {}

  /** Ends a subroutine. */
  record Return(@Nullable Expression value, Site site) implements Computed {}
}
