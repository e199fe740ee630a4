package io.sparket.library.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.RefusalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QsimTest {
  @Test
  void controlsCommentsAndBlankLinesAreRead() {
    Circuit circuit =
        Circuit.parse("test", "# title\n\n4 # qubits\n0 x 0\n\n1\tc 0 1 x 2\n2 c 0 x 3# last");
    assertThat(Runs.counts(circuit, 5)).containsOnlyKeys("1001");
  }

  @Test
  void aControlledGlobalPhaseIsRelative() {
    Circuit circuit = Circuit.parse("test", "1\n0 h 0\n1 c 0 p -0.5\n");
    assertThat(Runs.state(circuit).get(0).arg()).isCloseTo(0, within(1e-12));
    assertThat(Runs.state(circuit).get(1).arg()).isCloseTo(-0.5, within(1e-12));
  }

  @Test
  void eachMeasurementLineIsARegister() {
    Circuit circuit = Circuit.parse("test", "3\n0 x 2\n1 m 2 0\n2 x 2\n3 m 2\n");
    assertThat(Runs.counts(circuit, 5)).containsOnlyKeys("0 01");
  }

  @ParameterizedTest
  @CsvSource({
    "6 h 2, out of range",
    "6 cz 1 1, given twice",
    "6 c 1 x 1, given twice",
    "6 cz 1, expected a qubit",
    "6 h 0 1, expected the end of the line",
    "6 rx 0, expected an angle",
    "6 rx 0 1e999, expected an angle",
    "6 rx 0 pi, expected an angle",
    "6 swap 0 1, not a qsim gate",
    "6, expected a gate",
    "h 0, expected a time",
    "4 x 0, later time 5"
  })
  void faultsAreRefusedWithPlaceAndCause(String line, String cause) {
    assertThatThrownBy(() -> Circuit.parse("test", "2\n5 h 0\n" + line + "\n"))
        .isInstanceOf(RefusalException.class)
        .hasMessageStartingWith("test:3:")
        .hasMessageContaining(cause);
  }
}
