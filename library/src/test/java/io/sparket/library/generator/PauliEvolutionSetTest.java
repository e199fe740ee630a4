package io.sparket.library.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sparket.kernels.Complex;
import io.sparket.kernels.testing.ReferenceState;
import io.sparket.library.Dense;
import io.sparket.library.Operation;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PauliEvolutionSetTest {
  private static Operation evolve(List<Integer> labels, List<Integer> indices, int... register) {
    return PauliEvolutionSet.INSTANCE
        .unitary(new GeneratorIndex(labels, List.of(0.4, 99.0), indices))
        .evolve(1, register);
  }

  @Test
  void labelsPairWithIndicesByPosition() {
    Operation term =
        evolve(List.of(1, 2, 0, 3), List.of(0, 8, 2, 1), IntStream.range(0, 9).toArray());
    ReferenceState state = Dense.column(term, 9, 0);
    assertThat(state.amplitude(0).minus(new Complex(0.921061, 0)).abs()).isLessThan(5e-7);
    assertThat(state.amplitude(257).minus(new Complex(0.389418, 0)).abs()).isLessThan(5e-7);
  }

  @Test
  void indicesArePositionsInTheRegister() {
    ReferenceState state = Dense.column(evolve(List.of(1), List.of(0), 2, 0), 3, 0);
    assertThat(state.amplitude(4).minus(new Complex(0, -Math.sin(0.4))).abs()).isLessThan(1e-12);
  }

  @Test
  void theIdentityIsAPhaseThatAControlMakesRelative() {
    Operation phase = evolve(List.of(), List.of(), 0);
    assertThat(Dense.column(phase, 1, 0).amplitude(0).minus(Complex.phase(-0.4)).abs())
        .isLessThan(1e-12);
    assertThat(Dense.functorError(phase, 1)).isLessThan(1e-12);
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
        .isThrownBy(() -> evolve(labels, indices, 0, 1))
        .withMessageContaining(message);
  }
}
