package io.sparket.library.generator;

import io.sparket.kernels.PauliSum;
import io.sparket.library.Operation;
import io.sparket.library.Procedure;
import io.sparket.library.Qubit;
import io.sparket.library.Register;
import io.sparket.library.internal.Require;
import io.sparket.library.internal.method.Averages;
import io.sparket.library.internal.method.QuantumJumps;
import io.sparket.library.oracle.DeterministicStateOracle;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Solves dρ/dt = −i[H, ρ] + Σγ(LρL† − ½{L†L, ρ}) by averaging random state-vector trajectories
 * (Dalibard, Castin and Mølmer, Phys. Rev. Lett. 68, 580, 1992).
 *
 * <p>A step τ is H for τ/2, each {@link Channel} in order for τ, then H for τ/2. Each channel is
 * exact, so the splitting errs as τ², and an average of N trajectories as 1/√N. An {@code
 * EvolveJob} with noise uses the same solver.
 */
public final class OpenSystem implements Serializable {
  private static final long serialVersionUID = 1;

  private final EvolutionUnitary hamiltonian;
  private final List<Channel> channels;
  private final StepLength steps;

  private OpenSystem(EvolutionUnitary hamiltonian, List<Channel> channels, StepLength steps) {
    this.hamiltonian = hamiltonian;
    this.channels = channels;
    this.steps = steps;
  }

  /**
   * Returns the system that takes the fewest equal steps no longer than {@code maxStep}.
   *
   * @param hamiltonian the evolution under a constant H, such as one step of {@link TrotterSuzuki}
   */
  public static OpenSystem of(
      EvolutionUnitary hamiltonian, List<Channel> channels, double maxStep) {
    return new OpenSystem(hamiltonian, List.copyOf(channels), new StepLength(maxStep));
  }

  /** Returns one trajectory over a time of 0 or more. It gives the number of jumps that it made. */
  public Procedure<Long> trajectory(double time, List<Qubit> register) {
    long count = checkedSteps(time, register.size());
    double step = time / (double) count;
    List<Qubit> qubits = List.copyOf(register);
    Operation halfStep = hamiltonian.evolve(step / 2, qubits).onQubits(qubits);
    return machine -> {
      QuantumJumps jumps =
          new QuantumJumps(
              machine.simulator(),
              groups(machine.indices(qubits)),
              step,
              (first, halves) -> LongStream.range(0, halves).forEach(i -> machine.apply(halfStep)));
      jumps.advance(0, count);
      return jumps.jumps();
    };
  }

  /**
   * Returns the average of each observable after a time, with its standard error.
   *
   * @param qubits the size of the register, which is allocated and released here
   * @param start prepares the first state of each trajectory from all zeros
   * @param trajectories 2 or more
   */
  public Procedure<List<Estimate>> average(
      int qubits,
      DeterministicStateOracle start,
      double time,
      List<PauliSum> observables,
      int trajectories) {
    checkedSteps(time, qubits);
    if (trajectories < 2) {
      throw new IllegalArgumentException(
          "a standard error needs at least 2 trajectories, but there are " + trajectories);
    }
    List<PauliSum> asked = List.copyOf(observables);
    for (PauliSum observable : asked) {
      requireInside("an observable", observable.width() - 1, qubits);
    }
    return machine -> {
      Averages means = new Averages(asked.size());
      try (Register register = machine.allocate(qubits)) {
        Procedure<Long> trajectory = trajectory(time, register);
        for (int done = 0; done < trajectories; done++) {
          machine.apply(start.apply(register));
          machine.run(trajectory);
          means.add(
              asked.stream().mapToDouble(sum -> machine.expectation(sum, register)).toArray());
          machine.reset(register);
        }
      }
      double[] values = means.means();
      double[] errors = means.standardErrors();
      return IntStream.range(0, values.length)
          .mapToObj(i -> new Estimate(values[i], errors[i]))
          .toList();
    };
  }

  private long checkedSteps(double time, int qubits) {
    Require.notNegative(time, "time");
    channels.forEach(channel -> requireInside("a channel", channel.index(), qubits));
    return steps.count(time);
  }

  private static void requireInside(String user, int index, int qubits) {
    if (index >= qubits) {
      throw new IllegalArgumentException(
          user + " has index " + index + ", outside a register of size " + qubits);
    }
  }

  /** Joins neighbouring channels that are alike but for their qubit, which then share a pass. */
  private List<QuantumJumps.Group> groups(int[] qubits) {
    List<QuantumJumps.Group> groups = new ArrayList<>();
    for (Channel channel : channels) {
      long mask = 1L << qubits[channel.index()];
      QuantumJumps.Group last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
      if (last != null
          && last.kind() == channel.kind()
          && last.rate() == channel.rate()
          && (last.qubits() & mask) == 0) {
        mask |= groups.remove(groups.size() - 1).qubits();
      }
      groups.add(new QuantumJumps.Group(channel.kind(), channel.rate(), mask));
    }
    return groups;
  }
}
