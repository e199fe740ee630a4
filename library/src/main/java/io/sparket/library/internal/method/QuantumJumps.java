package io.sparket.library.internal.method;

import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.library.generator.Channel;
import java.util.List;

/**
 * One trajectory of an open system, by the quantum-jump method (Dalibard, Castin and Mølmer, Phys.
 * Rev. Lett. 68, 580, 1992). A step is the Hamiltonian for half of it, the channels for all of it,
 * and the Hamiltonian again. The channels commute with each other, and each is exact.
 */
public final class QuantumJumps {
  /** One channel on each of some qubits of the simulator. */
  public record Group(Channel.Kind kind, double rate, long qubits) {}

  /** The evolution under the Hamiltonian alone. */
  public interface HalfSteps {
    /** Takes {@code count} half steps, of which the first has this number. */
    void advance(long first, long count);
  }

  private final ExtendedSimulator simulator;
  private final List<Group> groups;
  private final double step;
  private final HalfSteps halves;
  private long jumps;

  /** Begins a trajectory whose steps have this length. */
  public QuantumJumps(Simulator simulator, List<Group> groups, double step, HalfSteps halves) {
    this.simulator = ExtendedSimulator.of(simulator);
    this.groups = groups;
    this.step = step;
    this.halves = halves;
  }

  /** Takes {@code count} steps, of which the first has this number. */
  public void advance(long first, long count) {
    for (long number = first; number < first + count; number++) {
      halves.advance(number == first ? 2 * first : 2 * number - 1, number == first ? 1 : 2);
      for (Group group : groups) {
        switch (group.kind()) {
          case DECAY -> decay(group);
          case DEPHASING -> dephase(group);
        }
      }
    }
    if (count > 0) {
      halves.advance(2 * (first + count) - 1, 1);
    }
  }

  /** Returns the number of jumps so far. */
  public long jumps() {
    return jumps;
  }

  /**
   * A qubit decays if it is 1 and its turn has come. So one sample of the state, which is not even
   * needed if no turn has come, decides all jumps; measuring each qubit would take passes for each.
   */
  private void decay(Group group) {
    if (group.rate() == 0) {
      return;
    }
    long due = draw(group.qubits(), -Math.expm1(-group.rate() * step));
    long jumping = due == 0 ? 0 : due & simulator.sample(1)[0];
    for (; jumping != 0; jumping &= jumping - 1) {
      PauliString z = new PauliString(0, Long.lowestOneBit(jumping));
      // The samples of a mere plan mean nothing.
      if (simulator.probability(z, Result.ONE) > 0) {
        simulator.postselect(z, Result.ONE);
        simulator.apply(Gates.x(Long.numberOfTrailingZeros(jumping)));
        jumps++;
      }
    }
    simulator.damp(group.qubits(), Math.exp(-group.rate() * step / 2));
  }

  private void dephase(Group group) {
    long flipped = draw(group.qubits(), -Math.expm1(-2 * group.rate() * step) / 2);
    for (; flipped != 0; flipped &= flipped - 1) {
      simulator.apply(Gates.z(Long.numberOfTrailingZeros(flipped)));
      jumps++;
    }
  }

  /** Returns a mask that has each of some qubits with the given probability. */
  private long draw(long qubits, double probability) {
    long mask = 0;
    for (long rest = qubits; rest != 0; rest &= rest - 1) {
      mask |= simulator.random().nextDouble() < probability ? Long.lowestOneBit(rest) : 0;
    }
    return mask;
  }
}
