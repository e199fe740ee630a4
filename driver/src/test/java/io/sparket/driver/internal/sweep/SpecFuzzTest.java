package io.sparket.driver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.library.internal.text.SourceText;
import io.sparket.library.testing.Fuzzer;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpecFuzzTest {
  private static final String GRID =
      """
      verb: go
      file: a.txt
      seed: 7
      model: {sites: 4}
      observe: [Z0, X1]
      grid:
        model.h: {from: 0, to: 2, count: 5}
        time: {from: 0.5, to: 2, step: 0.5}
        steps: {from: 1, to: 8, factor: 2}
      plot: {x: t, y: model.h, value: [Z0], log: x, average: steps, title: A}
      """;
  private static final String LIST =
      """
      verb: go
      list:
        - &first {file: a, energy: true, time: 1}
        - {<<: *first, steps: 3, model.h: 2}
      grid:
        repeat: [1, 2]
      """;

  @Test
  void aDamagedSpecIsReadOrRefused() {
    Fuzzer.of(List.of(GRID, LIST))
        .run(
            bytes -> {
              Spec spec = Specs.read(SourceText.of("spec.yaml", bytes));
              assertThat(spec.fingerprint()).hasSize(64);
              assertThat(spec.grid.settings(spec.size() - 1)).isNotNull();
            });
  }
}
