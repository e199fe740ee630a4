package io.sparket.library.generator;

import static io.sparket.library.Ops.ccnot;
import static io.sparket.library.Ops.r1;
import static io.sparket.library.Ops.rx;
import static io.sparket.library.generator.DenseMatrix.pauli;
import static io.sparket.library.testing.Operators.assertOperator;

import io.sparket.kernels.Complex;
import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import java.util.List;
import org.junit.jupiter.api.Test;

class UserDefinedSetTest {
  /** Label 0 is c·X on one atom; label 1 is an energy c where two atoms are both excited. */
  private static final EvolutionSet ATOMS =
      term ->
          (time, register) -> {
            double angle = term.coefficients().get(0) * time;
            List<Qubit> atoms = term.indices().stream().map(register::get).toList();
            return term.labels().get(0) == 0
                ? rx(2 * angle, atoms.get(0))
                : Operation.withScratch(
                    1,
                    both ->
                        Operation.within(
                            ccnot(atoms.get(0), atoms.get(1), both.get(0)),
                            r1(-angle, both.get(0))));
          };

  @Test
  void aSetWithScratchQubitsEvolvesInvertsAndTakesControls() {
    GeneratorSystem system =
        GeneratorSystem.of(
            List.of(
                new GeneratorIndex(List.of(0), List.of(0.6), List.of(1)),
                new GeneratorIndex(List.of(1), List.of(1.3), List.of(0, 1))));
    DenseMatrix drive = pauli("IX").times(0.6).evolution(0.25);
    DenseMatrix blockade =
        DenseMatrix.of(4, (row, column) -> new Complex(row == 3 && column == 3 ? 1.3 : 0, 0));
    DenseMatrix step = drive.times(blockade.evolution(0.5)).times(drive);
    EvolutionUnitary trotter =
        TrotterSuzuki.ofOrder(2).inSteps(new EvolutionGenerator(ATOMS, system), 2);
    assertOperator(step.times(step).entries(), 2, qs -> trotter.evolve(1, qs));
  }
}
