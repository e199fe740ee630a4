package io.sparket.library.generator;

import io.sparket.library.Operation;
import io.sparket.library.Qubit;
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
public final class TrotterSuzuki {
  /** Keeps a quotient such as 2.1 / 0.3 from being rounded up to one more step. */
  private static final double STEP_SLACK = 1e-9;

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
    if (steps < 1) {
      throw new IllegalArgumentException("the number of steps must be at least 1, but is " + steps);
    }
    return (time, register) -> repeatStep(generator, time, steps, register);
  }

  /** Returns the evolution that takes the fewest equal steps no longer than {@code maxStep}. */
  public EvolutionUnitary withMaxStep(EvolutionGenerator generator, double maxStep) {
    Arguments.requireFinite(maxStep, "maximum step");
    if (maxStep <= 0) {
      throw new IllegalArgumentException("the maximum step must be positive, but is " + maxStep);
    }
    return (time, register) -> repeatStep(generator, time, stepCount(time, maxStep), register);
  }

  private static long stepCount(double time, double maxStep) {
    Arguments.requireFinite(time, "time");
    double steps = Math.ceil(Math.abs(time) / maxStep - STEP_SLACK);
    if (steps >= 0x1p63) {
      throw new IllegalArgumentException(
          "time " + time + " takes too many steps of at most " + maxStep);
    }
    return Math.max(1, (long) steps);
  }

  private Operation repeatStep(
      EvolutionGenerator generator, double time, long steps, List<Qubit> register) {
    Arguments.requireFinite(time, "time");
    return step(generator, order, time / steps, List.copyOf(register))
        .repeat(steps)
        .onQubits(register);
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
