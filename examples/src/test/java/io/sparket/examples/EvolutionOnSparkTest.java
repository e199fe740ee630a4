package io.sparket.examples;

import static io.sparket.kernels.Pauli.X;
import static io.sparket.kernels.Pauli.Y;
import static io.sparket.kernels.Pauli.Z;
import static io.sparket.library.Ops.cnot;
import static io.sparket.library.Ops.ry;
import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.Result;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Register;
import io.sparket.library.generator.EvolutionGenerator;
import io.sparket.library.generator.GeneratorIndex;
import io.sparket.library.generator.GeneratorSystem;
import io.sparket.library.generator.PauliEvolutionSet;
import io.sparket.library.generator.SpinChain;
import io.sparket.library.generator.TrotterSuzuki;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EvolutionOnSparkTest {
  @RegisterExtension static final LocalSpark SPARK = new LocalSpark();

  private static final int QUBITS = 8;
  private static final SimulatorOptions SEEDED = SimulatorOptions.defaults().withSeed(3);

  @Test
  void jointMeasurementsAcrossPartitionsAgree() {
    // The strings' flips are independent, so no layout keeps them all inside a partition.
    assertSame(
        (machine, qubits) -> {
          List<Pauli> string = new ArrayList<>(List.of(X, Z, Y, Z, X, Z, Z, Z));
          List<Result> results = new ArrayList<>();
          for (int shift = 0; shift < QUBITS; shift++) {
            results.add(machine.measure(string, qubits));
            Collections.rotate(string, 1);
          }
          return results;
        });
  }

  @Test
  void aControlledTrotterEvolutionAgrees() {
    GeneratorIndex constant = new GeneratorIndex(List.of(), List.of(0.9), List.of());
    GeneratorSystem terms =
        SpinChain.ring(QUBITS - 1).heisenberg(0.3, 0.7).add(GeneratorSystem.of(List.of(constant)));
    EvolutionGenerator generator = new EvolutionGenerator(PauliEvolutionSet.INSTANCE, terms);
    assertSame(
        (machine, qubits) -> {
          Operation evolution =
              TrotterSuzuki.ofOrder(2).inSteps(generator, 1).evolve(0.6, qubits.subList(1, QUBITS));
          machine.apply(evolution.controlled(qubits.get(0)));
          return List.of();
        });
  }

  private static void assertSame(BiFunction<Machine, Register, List<Result>> program) {
    try (Machine here = Machine.local(SEEDED);
        Machine spark = SPARK.machine(SEEDED)) {
      assertThat(program.apply(spark, entangled(spark)))
          .isEqualTo(program.apply(here, entangled(here)));
      long[] indices = LongStream.range(0, 1 << QUBITS).toArray();
      List<Complex> expected = here.simulator().amplitudes(indices);
      List<Complex> actual = spark.simulator().amplitudes(indices);
      for (int index = 0; index < indices.length; index++) {
        assertThat(actual.get(index).minus(expected.get(index)).abs()).isLessThan(1e-10);
      }
      assertThat(spark.simulator().statistics().partitions()).isEqualTo(4);
      assertThat(spark.simulator().statistics().exchanges()).isPositive();
    }
  }

  private static Register entangled(Machine machine) {
    Register qubits = machine.allocate(QUBITS);
    for (int j = 0; j < QUBITS; j++) {
      machine.apply(ry(0.4 + j, qubits.get(j)));
      machine.apply(cnot(qubits.get(j), qubits.get((j + 1) % QUBITS)));
    }
    return qubits;
  }
}
