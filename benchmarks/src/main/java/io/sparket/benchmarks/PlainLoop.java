package io.sparket.benchmarks;

import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.Machine;
import io.sparket.library.generator.PauliEvolutionSet;
import io.sparket.library.generator.TrotterSuzuki;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.hamiltonian.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;

/** The simulations of benchmarks/parameter-sweep on two threads, with no Spark and no files. */
public final class PlainLoop {
  private static final double TIME = 4;
  private static final PauliSum Z0 = PauliSum.of(PauliString.IDENTITY.with(Pauli.Z, 0));

  private PlainLoop() {}

  /** Takes MODEL, STEPS and POINTS, and prints the seconds and the sum of the results. */
  public static void main(String[] args) throws InterruptedException {
    int steps = Integer.parseInt(args[1]);
    double[] results = new double[Integer.parseInt(args[2])];
    long start = System.nanoTime();
    Model model = Model.parse(args[0]);
    AtomicInteger next = new AtomicInteger();
    Runnable loop =
        () -> {
          for (int i = next.getAndIncrement(); i < results.length; i = next.getAndIncrement()) {
            results[i] = simulate(model.with("seed", String.valueOf(i + 1)).hamiltonian(), steps);
          }
        };
    Thread second = new Thread(loop);
    second.start();
    loop.run();
    second.join();
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(Locale.ROOT, "%.3f %.8f%n", seconds, Arrays.stream(results).sum());
  }

  private static double simulate(Hamiltonian hamiltonian, int steps) {
    SimulatorOptions options = SimulatorOptions.defaults().withThreads(1);
    try (Machine machine = Machine.on(LocalSimulator.create(options))) {
      machine.apply(
          TrotterSuzuki.ofOrder(2)
              .inSteps(PauliEvolutionSet.generator(hamiltonian.sum()), steps)
              .evolve(TIME, machine.allocate(hamiltonian.qubits())));
      return machine.simulator().expectations(List.of(Z0))[0];
    }
  }
}
