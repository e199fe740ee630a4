package io.sparket.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class LcuTest {
  @Test
  void amplificationMakesTheEvolutionNearlyCertain() {
    List<double[]> rows = ExampleRun.of("lcu --seed 1").rows();
    assertThat(rows.get(0)).containsExactly(new double[] {0.249965, 1}, within(5e-7));
    assertThat(rows.get(1)[0]).isCloseTo(rows.get(1)[1], within(2e-4));
  }

  @Test
  void aHighOrderIsExactOverManySegments() {
    double[] flipped = ExampleRun.of("lcu 12 -10 --seed 1").rows().get(1);
    assertThat(flipped[0]).isCloseTo(flipped[1], within(2e-9));
  }

  @Test
  void aFailedSegmentIsReportedInPlaceOfAResult() {
    assertThat(ExampleRun.of("lcu 1 1000 --seed 1").out())
        .contains("a segment failed")
        .doesNotContain("P(1)");
  }
}
