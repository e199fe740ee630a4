package io.sparket.library.internal.circuit;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.classical.Conversions;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Fault;
import io.sparket.library.internal.classical.Scope;
import io.sparket.library.internal.classical.Site;
import io.sparket.library.internal.classical.Value;
import io.sparket.library.internal.text.SourceText;
import java.io.Serializable;

/**
 * Qubits as a statement names them.
 *
 * @param qubits the formula that gives them
 * @param source the file
 * @param start where the formula starts in it
 * @param end where it ends
 */
public record Operand(Expression qubits, SourceText source, int start, int end)
    implements Serializable {
  /** Returns the qubits, or refuses the formula where it stands. */
  public Value.Qubits value(Scope scope) {
    try {
      return Conversions.qubits(qubits.known(scope));
    } catch (Fault fault) {
      throw fault.at(new Site(source, start));
    }
  }

  String spelling() {
    return source.text().substring(start, end);
  }

  RefusalException refusal(String cause, String suggestion) {
    return source.refusal(start, cause, suggestion);
  }
}
