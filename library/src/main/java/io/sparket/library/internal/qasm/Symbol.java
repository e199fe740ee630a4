package io.sparket.library.internal.qasm;

import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.classical.Variable;

/**
 * What a name of a register or a variable stands for.
 *
 * @param role what may be done with it
 * @param meaning a constant, a variable, or the parts of variables behind an alias
 * @param parts the number of pieces that an alias is made of, through all its levels
 */
record Symbol(Role role, Expression meaning, long parts) {
  enum Role {
    QUBITS,
    WRITABLE,
    READ_ONLY,
    INPUT,
    GATE_PARAMETER
  }

  Symbol(Role role, Expression meaning) {
    this(role, meaning, 1);
  }

  /** Returns the type of the variable that a target is, or is a part of. */
  static Type rootType(Expression target) {
    if (target instanceof Expression.Index index) {
      return rootType(index.base());
    } else if (target instanceof Expression.Joined alias) {
      return rootType(alias.operands().get(0));
    }
    return target instanceof Variable variable ? variable.type() : Type.ANY;
  }
}
