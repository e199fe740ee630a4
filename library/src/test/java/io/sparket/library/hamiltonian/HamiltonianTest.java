package io.sparket.library.hamiltonian;

import static io.sparket.library.hamiltonian.Readings.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.RefusalException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HamiltonianTest {
  private static List<PauliTerm> terms(String text) {
    return Hamiltonian.parse("h.txt", text).sum().terms();
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.5",
    "-2, -2",
    "1e-05, 1e-5",
    "-1.5E+3, -1500",
    ".5, 0.5",
    "3., 3",
    "+0.5, 0.5",
    "(0.5+0j), 0.5",
    "(-0.5-0j), -0.5",
    "(1e-05+1e-20j), 1e-5",
    "(2e+20-3.5e-17j), 2e20",
    "0j, 0",
    "-0j, 0",
    "1e-17j, 0",
    "(-0-1e-17j), 0",
    "0.5+0j, 0.5",
    "(0.5 + 0.0j), 0.5",
    "(0.5+0.j), 0.5",
    "np.float64(-0.5), -0.5",
    "np.complex128(0.5+0j), 0.5",
    "'', 1",
    "1.5D-3, 0.0015",
    "-, -1",
    "- 0.5, -0.5",
    "-(0.5+0j), -0.5",
    "0.5 *, 0.5",
    "−0.5, -0.5"
  })
  void readsCoefficientsAsPythonPrintsThem(String written, double value) {
    assertThat(terms(written + " [X0] +\n1.0 [Z0]").get(0).coefficient() - value).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5 [Z3 X0] +\n-1 [] +\n2 [Y1] +\n0.25 [X0 Z3]",
        "QubitOperator:\r\n0.5 [X0 Z3] +\r\n-1 [] +\r\n2 [Y1] +\r\n0.25 [X0 Z3]\r\n",
        "0.5[X0 Z3] - 1 [] + 2 [Y1] + 0.25 [X0 Z3]",
        "# note [a]\n\n 0.5\t[ X0  Z3 ] # more\n-1 [ ]\n+ 2 [y1]\n0.25 [X0 I1 Z3]\n\n"
      })
  void keepsEveryTermInFileOrder(String text) {
    Hamiltonian read = Hamiltonian.parse("h.txt", text);
    assertThat(read.sum().terms())
        .containsExactly(term(0.5, "X0 Z3"), term(-1, ""), term(2, "Y1"), term(0.25, "X0 Z3"));
    assertThat(read.qubits()).isEqualTo(4);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void wrapsASumAndPrintsBriefly() {
    PauliSum sum = PauliSum.parse("Z0 Z1 - 0.5 X2");
    assertThat(Hamiltonian.of(sum).sum()).isEqualTo(sum);
    assertThat(Hamiltonian.of(sum))
        .hasToString("Hamiltonian[3 qubits, 2 terms: 1.0 Z0 Z1 - 0.5 X2]");
    assertThat(Hamiltonian.of(sum.plus(sum).plus(sum), 5).toString())
        .startsWith("Hamiltonian[5 qubits, 6 terms: ")
        .endsWith("X2 + ...]");
    assertThatThrownBy(() -> Hamiltonian.of(sum, 2)).hasMessageContaining("own 3 to 63, but is 2");
    assertThatThrownBy(() -> Hamiltonian.of(sum, 64)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aDanglingPlusDrawsAWarning() {
    assertThat(Hamiltonian.parse("h.txt", "1 [X0] +\n").warnings())
        .singleElement()
        .asString()
        .contains("cut short");
  }

  @Test
  void anIsingOperatorIsAQubitOperator() {
    assertThat(terms("IsingOperator:\n0.5 [Z0 Z1]")).containsExactly(term(0.5, "Z0 Z1"));
  }

  @Test
  void theZeroOperatorHasNoTerms() {
    assertThat(terms("QubitOperator:\n0\n")).isEmpty();
  }

  @Test
  void imaginaryPartsThatCancelAreHermitian() {
    assertThat(terms("(1+2j) [X0] + (3-2j) [X0]")).containsExactly(term(1, "X0"), term(3, "X0"));
  }

  @ParameterizedTest
  @CsvSource({
    "1 [Z0] +|0.5j [X0 Y2], h.txt:2:1, not Hermitian: the coefficient of X0 Y2",
    "1e-24 [Z0] +|1e-25j [X0], h.txt:2:1, not Hermitian",
    "1e6 [] +|(1+1e-4j) [X0], h.txt:2:1, not Hermitian",
    "(1+1j) [], h.txt:1:1, not Hermitian",
    "1 [Z0] +|nan [X0], h.txt:2:1, not a finite number",
    "1e999 [X0], h.txt:1:1, not a finite number",
    "'0,5 [X0]', h.txt:1:1, not a finite number",
    "1 2 [X0], h.txt:1:1, not a finite number",
    "1 [X0 Q1], h.txt:1:7, not a Pauli factor",
    "1 [X0Y1], h.txt:1:4, not a Pauli factor",
    "1 [X], h.txt:1:4, not a Pauli factor",
    "1 [X0 Z0], h.txt:1:7, qubit 0 appears twice",
    "1 [X63], h.txt:1:4, out of range",
    "1 [X4294967296], h.txt:1:4, out of range",
    "1 [X0] +|1 [Z1, h.txt:2:3, not closed",
    "1 [X0] +|0.5, h.txt:2:1, expected a coefficient",
    "1 [X0] [Z1], h.txt:1:8, expected '+'",
    "1 [X0] +|1 [0^ 1], h.txt:2:4, not a Pauli factor",
    "FermionOperator:|1 [X0], h.txt:2:4, not a ladder operator",
    "1 [63^ 63], h.txt:1:4, out of range",
    "1 [0^ 0] +|2 [2^ 1] +|1 [1^ 2], h.txt:2:1, no conjugate balances the term '2 [2^ 1]'",
    "1j [1^ 0] +|1j [0^ 1], h.txt:1:1, not Hermitian",
    "1 [0^ 0] +|1 [1^ 0^ 0 2], h.txt:2:1, not Hermitian",
    "[], h.txt, no Pauli labels",
    "OPENQASM 2.0;, h.txt:1:1, sparket run",
    "'', h.txt, no terms"
  })
  void refusesWithPlaceAndCause(String text, String place, String cause) {
    assertThatExceptionOfType(RefusalException.class)
        .isThrownBy(() -> terms(text.replace('|', '\n')))
        .withMessageStartingWith(place)
        .withMessageContaining(cause);
  }
}
