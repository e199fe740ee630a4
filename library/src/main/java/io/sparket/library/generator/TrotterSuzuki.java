package io.sparket.library.generator;

import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import io.sparket.library.internal.Require;
import java.io.Serializable;
import java.util.List;

/**
 * Approximates e^(−iHt) by evolving one term at a time (M. Suzuki, Phys. Lett. A 146, 319, 1990).
 *
 * <p>A step S₁(τ) evolves the terms in order, first term first, for τ each. S₂(τ) evolves them in
 * order and then in reverse, for τ/2 each. For even k above 2, S_k(τ) = S(pτ)² S((1 − 4p)τ) S(pτ)²,
 * where S has order k − 2 and p = 1/(4 − 4^(1/(k − 1))). With r steps the error of order k falls as
 * t^(k+1)/r^k; commuting terms are exact. No scratch qubit is needed, and neither terms nor steps
 * are stored.
 *
 * <pre>{@code
 * EvolutionUnitary trotter = TrotterSuzuki.ofOrder(2).inSteps(generator, 10);
 * machine.apply(trotter.evolve(1.0, qubits));
 * }</pre>
 */
public final class TrotterSuzuki implements Serializable {
  private static final long serialVersionUID = 1;

  private final int order;

  private TrotterSuzuki(int order) {
    this.order = order;
  }

  /**
   * Returns the formula of an order.
   *
   * @throws IllegalArgumentException unless the order is 1 or a positive even number
   */
  public static TrotterSuzuki ofOrder(int order) {
    if (order != 1 && (order < 2 || order % 2 != 0)) {
      throw new IllegalArgumentException(
          "the order must be 1 or a positive even number, but is " + order);
    }
    return new TrotterSuzuki(order);
  }

  /** Returns the evolution that splits any time into this many equal steps, 1 or more. */
  public EvolutionUnitary inSteps(EvolutionGenerator generator, long steps) {
    Require.atLeast(1, steps, "number of steps");
    return (time, register) -> repeatStep(generator, time, steps, register);
  }

  /**
   * Returns the evolution that runs through a schedule, from s = 0 to 1, in any total time.
   *
   * <p>Slice i of r is one step of the system at s = (i + ½)/r, so the error falls as 1/r² at best,
   * whatever the order. A negative time also runs from 0 to 1; to undo a sweep, use its adjoint.
   */
  public EvolutionUnitary inSteps(EvolutionSchedule schedule, long steps) {
    Require.atLeast(1, steps, "number of steps");
    return (time, register) -> sweep(schedule, time, steps, register);
  }

  /** Returns the evolution that takes the fewest equal steps no longer than {@code maxStep}. */
  public EvolutionUnitary withMaxStep(EvolutionGenerator generator, double maxStep) {
    StepLength steps = new StepLength(maxStep);
    return (time, register) -> repeatStep(generator, time, steps.count(time), register);
  }

  /**
   * Returns {@link #inSteps(EvolutionSchedule, long)} with the fewest steps no longer than {@code
   * maxStep}.
   */
  public EvolutionUnitary withMaxStep(EvolutionSchedule schedule, double maxStep) {
    StepLength steps = new StepLength(maxStep);
    return (time, register) -> sweep(schedule, time, steps.count(time), register);
  }

  private Operation repeatStep(
      EvolutionGenerator generator, double time, long steps, List<Qubit> register) {
    Require.finite(time, "time");
    List<Qubit> qubits = List.copyOf(register);
    return step(generator, order, time / steps, qubits).repeat(steps).onQubits(qubits);
  }

  private Operation sweep(
      EvolutionSchedule schedule, double time, long steps, List<Qubit> register) {
    Require.finite(time, "time");
    List<Qubit> qubits = List.copyOf(register);
    return Operation.sequence(
            steps, i -> step(schedule.at((i + 0.5) / steps), order, time / steps, qubits))
        .onQubits(qubits);
  }

  private static Operation step(
      EvolutionGenerator generator, int order, double time, List<Qubit> register) {
    long terms = generator.system().size();
    if (order == 1) {
      return Operation.sequence(terms, j -> term(generator, j).evolve(time, register));
    }
    if (order == 2) {
      return Operation.sequence(
          Math.multiplyExact(2, terms),
          j -> term(generator, j < terms ? j : 2 * terms - 1 - j).evolve(time / 2, register));
    }
    double p = 1 / (4 - Math.pow(4, 1.0 / (order - 1)));
    return Operation.sequence(
        5, j -> step(generator, order - 2, (j == 2 ? 1 - 4 * p : p) * time, register));
  }

  private static EvolutionUnitary term(EvolutionGenerator generator, long position) {
    return generator.set().unitary(generator.system().term(position));
  }
}
