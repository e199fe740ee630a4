package io.sparket.library.job;

import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.internal.method.Dynamics;
import io.sparket.library.internal.method.Refuse;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A Hamiltonian that changes with time: H(t) = Σ f_k(t)·H_k. Immutable. */
public final class Schedule implements Serializable {
  private static final long serialVersionUID = 1;

  /** A coefficient as a function of the time. It must always give the same finite values. */
  @FunctionalInterface
  public interface Coefficient extends Serializable {
    /** Returns the coefficient at a time. */
    double at(double time);
  }

  private final Hamiltonian first;
  private final int qubits;
  private final List<Dynamics.Part> parts;

  private Schedule(Hamiltonian first, int qubits, List<Dynamics.Part> parts) {
    this.first = first;
    this.qubits = qubits;
    this.parts = List.copyOf(parts);
  }

  /** Returns the schedule of a Hamiltonian that stays the same. */
  public static Schedule of(Hamiltonian hamiltonian) {
    return new Schedule(
        hamiltonian, hamiltonian.qubits(), List.of(new Dynamics.Linear(hamiltonian.sum(), 1, 1)));
  }

  /** Returns the straight line from one Hamiltonian to another, over the job's whole time. */
  public static Schedule ramp(Hamiltonian from, Hamiltonian to) {
    return new Schedule(
        from,
        Math.max(from.qubits(), to.qubits()),
        List.of(new Dynamics.Linear(from.sum(), 1, 0), new Dynamics.Linear(to.sum(), 0, 1)));
  }

  /**
   * Adds a Hamiltonian times any function of the time. Each step takes the function at its middle,
   * so the method needs {@link Method#withSteps}, and cannot be the exact one.
   */
  public Schedule plus(Hamiltonian hamiltonian, Coefficient coefficient) {
    List<Dynamics.Part> all = new ArrayList<>(parts);
    all.add(new Dynamics.Driven(hamiltonian.sum(), Objects.requireNonNull(coefficient)));
    return new Schedule(first, Math.max(qubits, hamiltonian.qubits()), all);
  }

  Hamiltonian first() {
    return first;
  }

  int qubits() {
    return qubits;
  }

  Dynamics over(double time) {
    Refuse.when(!Double.isFinite(time), "time", "`time` must be a finite number, but is " + time);
    for (Dynamics.Part part : parts) {
      Refuse.overflow("hamiltonian", part.operator(), 1, "the sum of the coefficients");
      Refuse.overflow("time", part.operator(), time, "`time` " + time + " times the coefficients");
    }
    return new Dynamics(parts, time);
  }
}
