package io.sparket.driver.internal.evolution;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.library.internal.krylov.ShiftedOperator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What drives an evolution: H(s) = (1 − s)·start + s·end, while s goes from 0 to 1 in the time.
 *
 * @param end null if the Hamiltonian is constant
 */
public record Dynamics(PauliSum start, @Nullable PauliSum end, double time)
    implements Serializable {
  /** Tells whether the Hamiltonian stays the same. */
  public boolean isConstant() {
    return end == null;
  }

  /** Returns H(s); along a schedule it has the start's terms and then the end's. */
  public PauliSum at(double s) {
    return isConstant() ? start : combination(1 - s, s);
  }

  /** Returns the Hamiltonian at the end. */
  PauliSum last() {
    return end == null ? start : end;
  }

  /** Returns a·start + b·end. */
  PauliSum combination(double a, double b) {
    List<PauliTerm> terms = new ArrayList<>();
    for (PauliTerm term : start.terms()) {
      terms.add(new PauliTerm(a * term.coefficient(), term.string()));
    }
    for (PauliTerm term : last().terms()) {
      terms.add(new PauliTerm(b * term.coefficient(), term.string()));
    }
    return new PauliSum(terms);
  }

  /** Returns the dynamics that undoes this one. */
  Dynamics reversed() {
    return new Dynamics(last(), isConstant() ? null : start, -time);
  }

  /** Returns the number of terms in H(s). */
  long terms() {
    return start.terms().size() + (end == null ? 0L : end.terms().size());
  }

  /** Returns |t| times a bound on how far an energy can be from the constant term. */
  double reach() {
    return Math.abs(time)
        * Math.max(ShiftedOperator.of(start).radius(), ShiftedOperator.of(last()).radius());
  }

  /** Returns the qubits that each term flips. */
  public long[] flips() {
    return Stream.concat(start.terms().stream(), last().terms().stream())
        .filter(term -> term.coefficient() != 0)
        .mapToLong(term -> term.string().xMask())
        .distinct()
        .toArray();
  }
}
