package io.sparket.library.hamiltonian;

import static io.sparket.library.hamiltonian.Readings.assertRefused;
import static io.sparket.library.hamiltonian.Readings.read;
import static io.sparket.library.hamiltonian.Readings.term;
import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.library.input.ReadLimits;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class PennyLaneTest {
  static final List<String> PRINTED =
      List.of(
          "-0.25 * I([0, 1, 2]) + 0.5 * (X(0) @ Z(1)) + 1 * Y(2)",
          "(|    -0.25 * I(0)|  + 0.5 * (X(0) @ Z(1))|  + Y(2)|)",
          "-0.25 * I|+ 0.5 * X(0) @ Z(1)|+ 1.0 * Y(2)",
          "(|    (-0.25+0j) * I()|  + ((0.5-0j) * X(0)) @ Z(1) - -1e+00 * Y(2)|)",
          "0.5 * (-0.5 * I(0) + X(0) @ Z(1)) + Y(2)");

  @ParameterizedTest
  @FieldSource("PRINTED")
  void everyFormGivesTheSameTerms(String text) {
    assertThat(read(text).sum().terms())
        .containsExactly(term(-0.25, ""), term(0.5, "X0 Z1"), term(1, "Y2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '~',
      value = {
        "0.5 * X('a') $ h:1:7 $ numbered wire",
        "X(0) + H(1) $ h:1:8 $ numbered wire",
        "X(0) @ Z(0) $ h:1:8 $ appears twice",
        "X(0)|Z(1) $ h:2:1 $ expected '+'",
        "(X(0) + Z(1) $ h:1:13 $ or ')'",
        "X(63) $ h:1:1 $ out of range",
        "1j * X(0) $ h:1:1 $ not Hermitian",
        "1e300 * 1e300 * X(0) $ h:1:1 $ not a finite number"
      })
  void refusesWithPlaceAndCause(String text, String place, String cause) {
    assertRefused(() -> read(text), place, cause);
  }

  @Test
  void limitsHold() {
    ReadOptions few = ReadOptions.defaults().withLimits(ReadLimits.defaults().with("terms=12"));
    String product = "(X(0) + Z(0)) @ (X(1) + Z(1)) @ (X(2) + Z(2))";
    assertThat(read(product).sum().terms()).hasSize(8);
    assertRefused(() -> read(product, few), "`limit` terms=");
    assertRefused(() -> read("(".repeat(100_000) + "X(0)"), "`limit` nesting=");
  }
}
