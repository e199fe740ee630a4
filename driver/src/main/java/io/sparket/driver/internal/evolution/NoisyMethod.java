package io.sparket.driver.internal.evolution;

import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Result;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.engine.Engine;
import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * One trajectory of an open system. A step is the Hamiltonian for half of it, the channels on every
 * qubit for all of it, and the Hamiltonian again.
 *
 * @param closed how to evolve under the Hamiltonian
 */
public record NoisyMethod(Method closed, double decay, double dephasing) implements Method {
  @Override
  public String name() {
    return closed.name();
  }

  @Override
  public boolean random() {
    return true;
  }

  @Override
  public Cost cost(Dynamics dynamics, long steps) {
    Cost halves = closed.cost(dynamics, 2 * steps);
    return new Cost(0, halves.sweeps(), halves.extraQubits());
  }

  @Override
  public Stepper begin(Dynamics dynamics, long steps, Machine machine, List<Qubit> register) {
    Stepper halves = closed.begin(dynamics, 2 * steps, machine, register);
    double time = dynamics.time() / (double) steps;
    Engine engine = (Engine) machine.simulator();
    return (first, count) -> {
      halves.advance(2 * first, 1);
      for (long step = first; step < first + count; step++) {
        decay(engine, register.size(), time);
        dephase(engine, register.size(), time);
        halves.advance(2 * step + 1, step + 1 < first + count ? 2 : 1);
      }
    };
  }

  /**
   * A qubit decays if it is 1 and its turn has come. So one sample of the state, which is not even
   * needed if no turn has come, decides all jumps; measuring each qubit would take passes for each.
   */
  private void decay(Engine engine, int qubits, double time) {
    if (decay == 0) {
      return;
    }
    long due = draw(engine.random(), qubits, -Math.expm1(-decay * time));
    long jumping = due == 0 ? 0 : due & engine.sample(1)[0];
    for (long bit : Bits.split(jumping)) {
      PauliString z = new PauliString(0, bit);
      // The samples of a mere plan mean nothing.
      if (engine.probability(z, Result.ONE) > 0) {
        engine.postselect(z, Result.ONE);
        engine.apply(Gates.x(Long.numberOfTrailingZeros(bit)));
      }
    }
    engine.damp(Bits.low(qubits), Math.exp(-decay * time / 2));
  }

  private void dephase(Engine engine, int qubits, double time) {
    double probability = -Math.expm1(-2 * dephasing * time) / 2;
    for (long bit : Bits.split(draw(engine.random(), qubits, probability))) {
      engine.apply(Gates.z(Long.numberOfTrailingZeros(bit)));
    }
  }

  /** Returns a mask that has each qubit with the given probability. */
  private static long draw(RandomGenerator random, int qubits, double probability) {
    long mask = 0;
    for (int qubit = 0; qubit < qubits; qubit++) {
      mask |= random.nextDouble() < probability ? 1L << qubit : 0;
    }
    return mask;
  }
}
