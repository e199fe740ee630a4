package io.sparket.library.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.testing.Operators;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrotterSuzukiTest {
  private static final EvolutionGenerator X_THEN_Z = generator("[X0] + [Z0]");

  private static EvolutionGenerator generator(String text) {
    return PauliEvolutionSet.generator(Hamiltonian.parse("test", text).sum());
  }

  /** Both matrices lie in SU(2), so the norm of their difference is that of its first column. */
  private static double errorAgainstClosedForm(int order, int steps, double time) {
    EvolutionUnitary trotter = TrotterSuzuki.ofOrder(order).inSteps(X_THEN_Z, steps);
    Complex[] state = Operators.column(1, 0, q -> trotter.evolve(time, q));
    double angle = Math.sqrt(2) * time;
    double sine = Math.sin(angle) / Math.sqrt(2);
    return Math.hypot(
        state[0].minus(new Complex(Math.cos(angle), -sine)).abs(),
        state[1].minus(new Complex(0, -sine)).abs());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 4, 0.176261, 5e-7", "1, 8, 0.087513, 5e-7",
    "2, 4, 0.017273, 5e-7", "2, 8, 0.004286, 5e-7",
    "4, 4, 4.206e-5, 5e-9", "4, 8, 2.616e-6, 5e-10",
    "6, 4, 1.320e-8, 5e-12", "6, 8, 2.04e-10, 5e-13"
  })
  void errorsHaveTheReferenceValuesInBothDirections(
      int order, int steps, double error, double tolerance) {
    assertThat(errorAgainstClosedForm(order, steps, 1)).isCloseTo(error, within(tolerance));
    assertThat(errorAgainstClosedForm(order, steps, -1)).isCloseTo(error, within(tolerance));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 6, 8})
  void doublingTheStepsDividesTheErrorByTwoToTheOrder(int order) {
    // Order 8 needs long steps, or its error is lost in rounding.
    int steps = order < 8 ? 8 : 4;
    double ratio =
        errorAgainstClosedForm(order, steps, 3) / errorAgainstClosedForm(order, 2 * steps, 3);
    assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(order, within(0.25));
  }

  @Test
  void theFirstTermActsFirst() {
    Complex[] state =
        Operators.column(1, 0, q -> TrotterSuzuki.ofOrder(1).inSteps(X_THEN_Z, 1).evolve(0.5, q));
    assertThat(state[0].minus(new Complex(0.770151, -0.420735)).abs()).isLessThan(7e-7);
    assertThat(state[1].minus(new Complex(0.229849, -0.420735)).abs()).isLessThan(7e-7);
  }

  @ParameterizedTest
  @CsvSource({"4, 0.4144907718", "6, 0.3730658277"})
  void theOuterFactorsTakeSuzukisShareOfTheTime(int order, double share) {
    assertThat(firstAngle(order) / firstAngle(order - 2)).isCloseTo(share, within(5e-11));
  }

  private static double firstAngle(int order) {
    EvolutionUnitary step = TrotterSuzuki.ofOrder(order).inSteps(X_THEN_Z, 1);
    return ((Gate.Rotation) Operators.gates(1, q -> step.evolve(1, q)).get(0)).angle();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void commutingTermsAreExact(int order) {
    EvolutionGenerator commuting = generator("0.7 [] + 0.3 [X0 X1] + 1.1 [Z0 Z1]");
    Complex[] state =
        Operators.column(
            2, 0, q -> TrotterSuzuki.ofOrder(order).inSteps(commuting, 1).evolve(2, q));
    Complex phase = Complex.phase(-2 * (0.7 + 1.1));
    assertThat(state[0].minus(phase.times(Math.cos(0.6))).abs()).isLessThan(1e-12);
    assertThat(state[3].minus(phase.times(new Complex(0, -Math.sin(0.6)))).abs()).isLessThan(1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void anEvolutionCanBeInvertedAndControlled(int order) {
    EvolutionGenerator mixed = generator("0.7 [] + 0.3 [X0 Y1] + 1.1 [Z0] + 0.2 [X1]");
    Function<List<Qubit>, Operation> evolution =
        q -> TrotterSuzuki.ofOrder(order).inSteps(mixed, 3).evolve(0.9, q);
    Operators.assertOperator(Operators.matrix(2, evolution), 2, evolution);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.25, 4", "-1, 0.3, 4", "2.1, 0.3, 7", "0, 0.1, 1", "0.1, 5, 1"})
  void aMaximumStepGivesTheFewestSteps(double time, double maxStep, int steps) {
    TrotterSuzuki formula = TrotterSuzuki.ofOrder(1);
    assertThat(Operators.gates(1, q -> formula.withMaxStep(X_THEN_Z, maxStep).evolve(time, q)))
        .hasSize(2 * steps)
        .isEqualTo(Operators.gates(1, q -> formula.inSteps(X_THEN_Z, steps).evolve(time, q)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 16})
  void theFirstOrderStaysWithinItsCommutatorBound(int steps) {
    // ‖[X, Z]‖ = 2, so t²/2r times it is 1/r.
    assertThat(errorAgainstClosedForm(1, steps, 1)).isBetween(0.5 / steps, 1.0 / steps);
  }

  @Test
  void badArgumentsFail() {
    for (int order : new int[] {-2, 0, 3}) {
      assertFails(() -> TrotterSuzuki.ofOrder(order), "order must be 1 or a positive even number");
    }
    TrotterSuzuki formula = TrotterSuzuki.ofOrder(2);
    EvolutionUnitary unitary = formula.withMaxStep(X_THEN_Z, 0.1);
    assertFails(() -> formula.inSteps(X_THEN_Z, 0), "steps must be at least 1");
    assertFails(() -> formula.withMaxStep(X_THEN_Z, 0), "maximum step must be positive");
    assertFails(() -> unitary.evolve(Double.NaN, List.of()), "time must be finite");
    assertFails(() -> unitary.evolve(1e300, List.of()), "too many steps");
    assertFails(
        () -> Operators.gates(1, q -> unitary.evolve(1, List.of(q.get(0), q.get(0)))), "twice");
  }

  private static void assertFails(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }

  @Test
  void tenMillionTermsEvolveAndInvertInASmallHeap() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process child =
        new ProcessBuilder(java, "-Xmx24m", "-cp", classPath, ManyTerms.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(child.inputReader().lines().toList())
        .containsSequence("10000000 gates, angle 70000000", "10000000 gates, angle -70000000");
    assertThat(child.waitFor()).isZero();
  }

  /** Runs in a JVM of its own. Term j is (j mod 8)·Z, so the angles average 7. */
  static final class ManyTerms {
    private ManyTerms() {}

    public static void main(String[] args) {
      GeneratorSystem system =
          GeneratorSystem.of(
              10_000_000,
              j -> new GeneratorIndex(List.of(3), List.of((double) (j % 8)), List.of(0)));
      EvolutionGenerator generator = new EvolutionGenerator(PauliEvolutionSet.INSTANCE, system);
      Function<List<Qubit>, Operation> evolution =
          q -> TrotterSuzuki.ofOrder(1).inSteps(generator, 1).evolve(1, q);
      for (var operation : List.of(evolution, evolution.andThen(Operation::adjoint))) {
        DoubleSummaryStatistics angles = new DoubleSummaryStatistics();
        Operators.forEachGate(1, operation, gate -> angles.accept(((Gate.Rotation) gate).angle()));
        System.out.println(angles.getCount() + " gates, angle " + (long) angles.getSum());
      }
    }
  }
}
