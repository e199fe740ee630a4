package io.sparket.library.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ManyTermsTest {
  private static final long TERMS = 10_000_000;

  @Test
  void tenMillionTermsEvolveAndInvertOnASimulatorIn256MiB() throws Exception {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName())
            .redirectErrorStream(true)
            .start();
    List<String> lines = child.inputReader().lines().toList();
    assertThat(child.waitFor()).as(String.join("\n", lines)).isZero();
    double[] numbers =
        lines.subList(lines.size() - 5, lines.size()).stream()
            .mapToDouble(Double::valueOf)
            .toArray();

    // The strengths average 2/TERMS over each half, so the terms tend to XX + ZI.
    Complex exact =
        DenseMatrix.pauli("XX").plus(DenseMatrix.pauli("ZI")).evolution(1).entries()[0][0];
    assertThat(numbers)
        .containsExactly(new double[] {exact.re(), exact.im(), 1, 0, 2 * TERMS}, within(1e-5));
  }

  /** Prints the amplitude of all zeros after the evolution and after its inverse, and the gates. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      GeneratorSystem system = GeneratorSystem.of(TERMS, Child::term);
      EvolutionGenerator generator = new EvolutionGenerator(PauliEvolutionSet.INSTANCE, system);
      try (Machine machine = Machine.local()) {
        Operation evolution =
            TrotterSuzuki.ofOrder(1).inSteps(generator, 1).evolve(1, machine.allocate(2));
        for (Operation operation : List.of(evolution, evolution.adjoint())) {
          machine.apply(operation);
          Complex amplitude = machine.simulator().amplitudes(0).get(0);
          System.out.println(amplitude.re() + "\n" + amplitude.im());
        }
        System.out.println(machine.simulator().statistics().gates());
      }
    }

    private static GeneratorIndex term(long j) {
      List<Double> strength = List.of((double) (j % 5) / TERMS);
      return j % 2 == 0
          ? new GeneratorIndex(List.of(1, 1), strength, List.of(0, 1))
          : new GeneratorIndex(List.of(3), strength, List.of(0));
    }
  }
}
