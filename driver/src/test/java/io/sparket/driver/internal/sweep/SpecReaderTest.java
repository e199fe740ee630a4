package io.sparket.driver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.driver.internal.settings.Key.Kind;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from: 0, to: 0.35, step: 0.1  | 0 0.1 0.2 0.3
          from: 1, to: -1, step: -1     | 1 0 -1
          from: 9007199254740993, to: 9007199254740994 | 9007199254740993 9007199254740994
          from: -1, to: 1, count: 4     | -1 -0.333333333333333 0.333333333333333 1
          from: 4, to: 40, factor: 2    | 4 8 16 32
          from: 1, to: 1e-2, factor: .1 | 1 0.1 0.01
          """)
  void rangesAreExactInDecimal(String range, String values) {
    assertThat(Specs.with("grid: {model.h: {" + range + "}}").values("model.h"))
        .containsExactly(values.split(" "));
  }

  @Test
  void eachEntryOfTheListMeetsEachPointOfTheGrid() {
    Grid grid = Specs.with("steps: 9\ngrid: {model: {h: [1, 2]}}\nlist: [{steps: 3}, {}]").grid;
    assertThat(IntStream.range(0, grid.size()).mapToObj(grid::settings))
        .map(point -> point.all("steps") + "" + point.all("model.h"))
        .containsExactly("[3][1]", "[3][2]", "[9][1]", "[9][2]");
  }

  @Test
  void columnsHaveTypesAndPlainNames() {
    Spec spec =
        Specs.with("grid: {model.a: [1, 2], model.b: [1, 2.5], model.c: [10, 01], key: [1]}");
    assertThat(spec.columns)
        .map(Column::name)
        .containsExactly("model_a", "model_b", "model_c", "spec_key");
    assertThat(spec.columns)
        .map(Column::kind)
        .containsExactly(Kind.WHOLE, Kind.REAL, Kind.TEXT, Kind.TEXT);
  }

  @Test
  void theFingerprintTellsWhereAValueEnds() {
    assertThat(Specs.with("observe: [Z0, Z1]").fingerprint())
        .isNotEqualTo(Specs.with("observe: 'Z0, Z1'").fingerprint())
        .isNotEqualTo(Specs.with("grid: {observe: [Z0, Z1]}").fingerprint());
  }
}
