package io.sparket.library.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sparket.kernels.Complex;
import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import io.sparket.library.testing.Operators;
import java.util.List;
import org.junit.jupiter.api.Test;

class PauliEvolutionSetTest {
  private static Operation evolve(
      List<Integer> labels, List<Integer> indices, List<Qubit> register) {
    return PauliEvolutionSet.INSTANCE
        .unitary(new GeneratorIndex(labels, List.of(0.4, 99.0), indices))
        .evolve(1, register);
  }

  @Test
  void labelsPairWithIndicesByPosition() {
    Complex[] state =
        Operators.column(9, 0, q -> evolve(List.of(1, 2, 0, 3), List.of(0, 8, 2, 1), q));
    assertThat(state[0].minus(new Complex(0.921061, 0)).abs()).isLessThan(5e-7);
    assertThat(state[257].minus(new Complex(0.389418, 0)).abs()).isLessThan(5e-7);
  }

  @Test
  void indicesArePositionsInTheRegister() {
    Complex[] state =
        Operators.column(3, 0, q -> evolve(List.of(1), List.of(0), List.of(q.get(2), q.get(0))));
    assertThat(state[4].minus(new Complex(0, -Math.sin(0.4))).abs()).isLessThan(1e-12);
  }

  @Test
  void theIdentityIsAPhaseThatAControlMakesRelative() {
    Complex phase = Complex.phase(-0.4);
    Complex[][] expected = {{phase, Complex.ZERO}, {Complex.ZERO, phase}};
    Operators.assertOperator(expected, 1, q -> evolve(List.of(), List.of(), q));
  }

  @Test
  void malformedTermsFail() {
    assertFails(List.of(4), List.of(0), "label 4");
    assertFails(List.of(-1), List.of(0), "label -1");
    assertFails(List.of(1, 1), List.of(0), "one label for each index");
    assertFails(List.of(0, 1), List.of(1, 1), "repeats index 1");
    assertFails(List.of(1), List.of(-1), "index -1");
    assertFails(List.of(0), List.of(2), "register of size 2");
    GeneratorIndex bare = new GeneratorIndex(List.of(1), List.of(), List.of(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PauliEvolutionSet.INSTANCE.unitary(bare))
        .withMessageContaining("no coefficient");
  }

  private static void assertFails(List<Integer> labels, List<Integer> indices, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Operators.gates(2, q -> evolve(labels, indices, q)))
        .withMessageContaining(message);
  }
}
