package io.sparket.library.generator;

import static io.sparket.library.testing.Operators.assertOperator;
import static io.sparket.library.testing.Operators.distance;
import static io.sparket.library.testing.Operators.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JordanWignerEvolutionSetTest {
  private static final EvolutionSet SET = JordanWignerEvolutionSet.INSTANCE;
  private static final GeneratorSystem HUBBARD =
      GeneratorSystem.of(
          List.of(term(-1, 0, 2), term(-1, 1, 3), term(4, 0, 1, 1, 0), term(4, 2, 3, 3, 2)));

  private static GeneratorIndex term(double strength, Integer... modes) {
    return new GeneratorIndex(List.of(), List.of(strength), List.of(modes));
  }

  private static PauliSum sum(GeneratorIndex term) {
    return JordanWignerEvolutionSet.sum(GeneratorSystem.of(List.of(term)));
  }

  @ParameterizedTest
  @CsvSource({
    "1 1, 2, +II -IZ",
    "0 2, 2, +XZX +YZY",
    "0 1 1 0, 4, +II -ZI -IZ +ZZ",
    "0 1 2 3, 8, +XXYY +YYXX -XXXX -YYYY -XYXY -XYYX -YXXY -YXYX"
  })
  void termsHaveTheirKnownPauliStrings(String modes, int denominator, String strings) {
    List<PauliTerm> expected =
        Stream.of(strings.split(" ")).map(text -> signed(text, 1.0 / denominator)).toList();
    Integer[] indices = Stream.of(modes.split(" ")).map(Integer::valueOf).toArray(Integer[]::new);
    assertThat(sum(term(1, indices)).terms()).containsExactlyInAnyOrderElementsOf(expected);
  }

  private static PauliTerm signed(String text, double size) {
    StringBuilder factors = new StringBuilder();
    for (int j = 1; j < text.length(); j++) {
      factors.append(text.charAt(j)).append(j - 1).append(' ');
    }
    return new PauliTerm(
        text.startsWith("-") ? -size : size, PauliString.parse(factors.toString()));
  }

  @Test
  void everyTermOnFourModesEvolvesAsItsLadderOperators() {
    for (int code = 0; code < 256; code++) {
      assertEvolves(term(0.7, code & 3, code >> 2 & 3, code >> 4 & 3, code >> 6));
      if (code < 16) {
        assertEvolves(term(-0.4, code & 3, code >> 2));
      }
    }
  }

  private static void assertEvolves(GeneratorIndex term) {
    assertOperator(
        ladders(term).taylor(0.3, 12).entries(), 4, qs -> SET.unitary(term).evolve(0.3, qs));
  }

  /** Builds the term from occupation numbers, with no Pauli string. */
  private static DenseMatrix ladders(GeneratorIndex term) {
    List<Integer> modes = term.indices();
    DenseMatrix product = DenseMatrix.identity(16);
    for (int i = 0; i < modes.size(); i++) {
      int bit = 1 << modes.get(i);
      DenseMatrix lower =
          DenseMatrix.of(
              16,
              (row, column) ->
                  (column & bit) != 0 && row == column - bit
                      ? new Complex(Math.pow(-1, Integer.bitCount(column & bit - 1)), 0)
                      : Complex.ZERO);
      product = product.times(i < modes.size() / 2 ? lower.adjoint() : lower);
    }
    boolean hermitian = distance(product.entries(), product.adjoint().entries()) < 0.5;
    return (hermitian ? product : product.plus(product.adjoint()))
        .times(term.coefficients().get(0));
  }

  @Test
  void hoppingPastAnOccupiedModeChangesSign() {
    Complex[][] hop = matrix(3, qs -> SET.unitary(term(1, 0, 2)).evolve(0.3, qs));
    assertThat(hop[4][1].minus(new Complex(0, -0.295520)).abs()).isLessThan(5e-7);
    assertThat(hop[6][3].minus(new Complex(0, 0.295520)).abs()).isLessThan(5e-7);
  }

  @Test
  void theHubbardDimerHasItsTwoParticleGroundEnergy() {
    double[] bothOnOneSite = new double[16];
    bothOnOneSite[0b0011] = 1;
    DenseMatrix hamiltonian = DenseMatrix.of(JordanWignerEvolutionSet.sum(HUBBARD), 4);
    assertThat(hamiltonian.lowestEigenvalue(bothOnOneSite))
        .isCloseTo(2 - 2 * Math.sqrt(2), within(1e-10));
  }

  @Test
  void aTrotterFormulaEvolvesTheHubbardDimer() {
    EvolutionUnitary trotter =
        TrotterSuzuki.ofOrder(6).inSteps(new EvolutionGenerator(SET, HUBBARD), 6);
    DenseMatrix exact = DenseMatrix.of(JordanWignerEvolutionSet.sum(HUBBARD), 4).evolution(0.1);
    assertOperator(exact.entries(), 4, qs -> trotter.evolve(0.1, qs));
  }

  @Test
  void theHighestModeHasAParityStringOverAllOthers() {
    assertThat(sum(term(1, 0, 62)).terms())
        .hasSize(2)
        .allMatch(string -> string.string().support() == Long.MAX_VALUE);
  }

  @Test
  void malformedTermsFail() {
    assertFails(term(1), "needs 2 or 4 modes, but has 0");
    assertFails(term(1, 0, 1, 1), "needs 2 or 4 modes, but has 3");
    assertFails(term(1, 0, -1), "mode -1, which is outside any register");
    assertFails(term(1, 63, 0), "mode 63, which is outside any register");
    assertFails(term(1, 0, 2), "mode 2, outside a register of size 2");
    assertFails(term(1, 2, 2, 0, 1), "mode 2, outside a register of size 2");
    assertFails(new GeneratorIndex(List.of(), List.of(), List.of(0, 1)), "no coefficient");
  }

  private static void assertFails(GeneratorIndex term, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> matrix(2, qs -> SET.unitary(term).evolve(1, qs)))
        .withMessageContaining(message);
  }
}
