package io.sparket.library.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class GeneratorSystemTest {
  private static final GeneratorSystem TWO = GeneratorSystem.of(List.of(term(4), term(8)));
  private static final GeneratorSystem THREE = GeneratorSystem.of(3, j -> term(40.0 * (j + 1)));

  private static GeneratorIndex term(double strength) {
    return new GeneratorIndex(List.of(1), List.of(strength, 7.0), List.of(0));
  }

  private static List<GeneratorIndex> terms(GeneratorSystem system) {
    return LongStream.range(0, system.size()).mapToObj(system::term).toList();
  }

  @Test
  void interpolatingTwoTermsWithThreeGivesFiveWithOnlyFirstCoefficientsScaled() {
    EvolutionSchedule schedule =
        new EvolutionSchedule(
            PauliEvolutionSet.INSTANCE, TimeDependentGeneratorSystem.interpolate(TWO, THREE));
    assertThat(terms(schedule.at(0.25).system()))
        .containsExactly(term(3), term(6), term(10), term(20), term(30));
  }

  @Test
  void addingConcatenates() {
    assertThat(terms(THREE.add(TWO.scale(-1))))
        .containsExactly(term(40), term(80), term(120), term(-4), term(-8));
  }

  @Test
  void argumentsOutsideTheirRangeFail() {
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> THREE.term(3))
        .withMessageContaining("3 out of bounds for length 3");
    assertThatIndexOutOfBoundsException().isThrownBy(() -> THREE.term(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GeneratorSystem.of(-1, j -> term(1)))
        .withMessageContaining("terms cannot be negative");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TWO.scale(Double.NaN))
        .withMessageContaining("factor must be finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> term(Double.POSITIVE_INFINITY))
        .withMessageContaining("coefficient must be finite");
    for (double s : new double[] {-0.1, 1.1, Double.NaN}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> TimeDependentGeneratorSystem.of(any -> TWO).at(s))
          .withMessageContaining("from 0 to 1");
    }
  }
}
