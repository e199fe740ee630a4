package io.sparket.library.internal.method;

import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import io.sparket.library.generator.Channel;
import io.sparket.library.internal.Masks;
import java.util.List;

/**
 * A method with {@link QuantumJumps} on every qubit between its half steps.
 *
 * @param closed how to evolve under the Hamiltonian
 */
record NoisyMethod(EvolutionMethod closed, double decay, double dephasing)
    implements EvolutionMethod {
  @Override
  public MethodKind kind() {
    return closed.kind();
  }

  @Override
  public void describe(Identity identity) {
    closed.describe(identity.and("decay", decay).and("dephasing", dephasing));
  }

  @Override
  public boolean random() {
    return true;
  }

  @Override
  public Cost cost(Dynamics dynamics, long steps) {
    Cost halves = closed.cost(dynamics, 2 * steps);
    return new Cost(0, halves.applications(), halves.extraQubits());
  }

  @Override
  public Stepper begin(
      Dynamics dynamics, long steps, Machine machine, List<Qubit> register, ProgressSink progress) {
    Stepper halves = closed.begin(dynamics, 2 * steps, machine, register, progress);
    long all = Masks.lowest(register.size());
    List<QuantumJumps.Group> groups =
        List.of(
            new QuantumJumps.Group(Channel.Kind.DECAY, decay, all),
            new QuantumJumps.Group(Channel.Kind.DEPHASING, dephasing, all));
    return new QuantumJumps(
            machine.simulator(), groups, dynamics.time() / (double) steps, halves::advance)
        ::advance;
  }
}
