package io.sparket.library.generator;

import static io.sparket.library.Ops.cnot;
import static io.sparket.library.Ops.ry;
import static io.sparket.library.Ops.x;
import static io.sparket.library.Ops.z;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Result;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Procedure;
import io.sparket.library.Qubit;
import io.sparket.library.Register;
import io.sparket.library.internal.Require;
import io.sparket.library.oracle.DeterministicStateOracle;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * Solves dρ/dt = −i[H, ρ] + Σγ(LρL† − ½{L†L, ρ}) by averaging random state-vector trajectories
 * (Dalibard, Castin and Mølmer, Phys. Rev. Lett. 68, 580, 1992).
 *
 * <p>A step τ is H for τ/2, each {@link Channel} in order for τ, then H for τ/2. Each channel is
 * exact, so the splitting errs as τ², and an average of N trajectories as 1/√N. Decay needs one
 * scratch qubit and one measurement a step; dephasing needs neither.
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
      long jumps = 0;
      for (long done = 0; done < count; done++) {
        machine.apply(halfStep);
        for (Channel channel : channels) {
          jumps += jump(machine, channel, step, qubits.get(channel.index())) ? 1 : 0;
        }
        machine.apply(halfStep);
      }
      return jumps;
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
      List<RunningMean> means = Stream.generate(RunningMean::new).limit(asked.size()).toList();
      try (Register register = machine.allocate(qubits)) {
        Procedure<Long> trajectory = trajectory(time, register);
        for (int done = 0; done < trajectories; done++) {
          machine.apply(start.apply(register));
          machine.run(trajectory);
          for (int i = 0; i < asked.size(); i++) {
            means.get(i).add(machine.expectation(asked.get(i), register));
          }
          machine.reset(register);
        }
      }
      return means.stream().map(RunningMean::estimate).toList();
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

  private static boolean jump(Machine machine, Channel channel, double time, Qubit qubit) {
    double exposure = channel.rate() * time;
    return switch (channel.kind()) {
      case DECAY -> decay(machine, -Math.expm1(-exposure), qubit);
      case DEPHASING -> dephase(machine, -Math.expm1(-2 * exposure) / 2, qubit);
    };
  }

  private static boolean decay(Machine machine, double probability, Qubit qubit) {
    try (Register scratch = machine.allocate(1)) {
      Qubit photon = scratch.get(0);
      double angle = 2 * Math.asin(Math.sqrt(probability));
      machine.apply(ry(angle, photon).controlled(qubit).then(cnot(photon, qubit)));
      boolean emitted = machine.measure(photon) == Result.ONE;
      if (emitted) {
        machine.apply(x(photon));
      }
      return emitted;
    }
  }

  private static boolean dephase(Machine machine, double probability, Qubit qubit) {
    boolean flipped = machine.random().nextDouble() < probability;
    if (flipped) {
      machine.apply(z(qubit));
    }
    return flipped;
  }
}
