package io.sparket.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseSearchTest {
  @ParameterizedTest
  @CsvSource({"'', 0.591380", "'3 0 ', 0.125", "'6 6 ', 0.996586"})
  void printsTheSuccessProbability(String arguments, double expected) {
    assertThat(ExampleRun.of("database-search " + arguments + "--seed 1").rows().get(0))
        .containsExactly(expected);
  }

  @Test
  void aCertainSearchMeasuresTheMarkedValue() {
    assertThat(ExampleRun.of("database-search 2 1 --seed 5").out())
        .containsPattern("marked value: (\\d) of 4\\Rmeasured value: \\1 \\(found\\)");
  }

  @Test
  void refusesAnEmptyRegister() {
    ExampleRun.of("database-search 0").assertRefused("QUBITS must be a whole number from 1");
  }
}
