package io.sparket.library.generator;

import static io.sparket.library.generator.DenseMatrix.pauli;
import static io.sparket.library.testing.Operators.assertOperator;
import static io.sparket.library.testing.Operators.distance;
import static io.sparket.library.testing.Operators.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeDependentTrotterTest {
  private static final EvolutionSchedule X_TO_Z =
      new EvolutionSchedule(
          PauliEvolutionSet.INSTANCE, TimeDependentGeneratorSystem.interpolate(only(1), only(3)));
  private static final DenseMatrix EXACT = timeOrderedProduct(10_000);

  private static GeneratorSystem only(int label) {
    return GeneratorSystem.of(
        List.of(new GeneratorIndex(List.of(label), List.of(1.0), List.of(0))));
  }

  private static DenseMatrix timeOrderedProduct(int slices) {
    DenseMatrix product = DenseMatrix.identity(2);
    for (int i = 0; i < slices; i++) {
      double s = (i + 0.5) / slices;
      DenseMatrix hamiltonian = pauli("X").times(1 - s).plus(pauli("Z").times(s));
      product = hamiltonian.taylor(1.0 / slices, 3).times(product);
    }
    return product;
  }

  private static Complex[][] sweep(int order, double maxStep) {
    return matrix(1, qs -> TrotterSuzuki.ofOrder(order).withMaxStep(X_TO_Z, maxStep).evolve(1, qs));
  }

  private static double error(int order, double maxStep) {
    return distance(sweep(order, maxStep), EXACT.entries());
  }

  @Test
  void errorsAndTheLimitHaveTheReferenceValues() {
    assertThat(error(2, 0.1)).isCloseTo(1.54e-3, within(5e-6));
    assertThat(error(2, 0.05)).isCloseTo(3.86e-4, within(5e-7));
    assertThat(sweep(2, 0.001)[1][0].absSquared()).isCloseTo(0.22118, within(5e-6));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "4, 2", "6, 2"})
  void theRateOfConvergenceIsAtMostTwo(int order, int rate) {
    assertThat(Math.log(error(order, 0.05) / error(order, 0.025)) / Math.log(2))
        .isCloseTo(rate, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, -1.5})
  void eachSliceTakesTheSystemAtItsMidpoint(double time) {
    DenseMatrix expected = DenseMatrix.identity(2);
    for (double s : new double[] {1 / 6.0, 0.5, 5 / 6.0}) {
      expected = pauli("X").evolution((1 - s) * time / 3).times(expected);
      expected = pauli("Z").evolution(s * time / 3).times(expected);
    }
    assertOperator(
        expected.entries(), 1, qs -> TrotterSuzuki.ofOrder(1).inSteps(X_TO_Z, 3).evolve(time, qs));
  }

  @Test
  void badArgumentsFail() {
    TrotterSuzuki formula = TrotterSuzuki.ofOrder(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> formula.inSteps(X_TO_Z, 0))
        .withMessageContaining("steps must be at least 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> formula.withMaxStep(X_TO_Z, -1))
        .withMessageContaining("maximum step must be positive");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> matrix(1, qs -> formula.inSteps(X_TO_Z, 1).evolve(Double.NaN, qs)))
        .withMessageContaining("time must be finite");
  }
}
