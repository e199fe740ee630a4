package io.sparket.driver.internal.evolution;

import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Procedure;
import io.sparket.library.Qubit;
import io.sparket.library.generator.Channel;
import io.sparket.library.generator.EvolutionUnitary;
import io.sparket.library.generator.OpenSystem;
import java.util.ArrayList;
import java.util.List;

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
    return new Cost(0, halves.sweeps(), Math.max(halves.extraQubits(), decay > 0 ? 1 : 0));
  }

  @Override
  public Stepper begin(Dynamics dynamics, long steps, Machine machine, List<Qubit> register) {
    Stepper halves = closed.begin(dynamics, 2 * steps, machine, register);
    EvolutionUnitary idle = (time, qubits) -> Operation.identity();
    Procedure<Long> jumps =
        OpenSystem.of(idle, channels(register.size()), Double.MAX_VALUE)
            .trajectory(dynamics.time() / (double) steps, register);
    return (first, count) -> {
      halves.advance(2 * first, 1);
      for (long step = first; step < first + count; step++) {
        machine.run(jumps);
        halves.advance(2 * step + 1, step + 1 < first + count ? 2 : 1);
      }
    };
  }

  private List<Channel> channels(int qubits) {
    List<Channel> channels = new ArrayList<>();
    for (int qubit = 0; qubit < qubits; qubit++) {
      channels.add(Channel.decay(decay, qubit));
      channels.add(Channel.dephasing(dephasing, qubit));
    }
    channels.removeIf(channel -> channel.rate() == 0);
    return channels;
  }
}
