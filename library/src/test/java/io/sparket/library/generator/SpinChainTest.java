package io.sparket.library.generator;

import static io.sparket.library.generator.DenseMatrix.pauli;
import static io.sparket.library.testing.Operators.distance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.PauliSum;
import io.sparket.library.hamiltonian.Model;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpinChainTest {
  @ParameterizedTest
  @CsvSource({"7, 1.23, 4.56, -28.111177", "4, 1, 1, -4.758770"})
  void anOpenIsingChainHasItsGroundEnergy(int sites, double field, double coupling, double energy) {
    GeneratorSystem ising = SpinChain.open(sites).ising(field, coupling);
    assertThat(ising.size()).isEqualTo(2 * sites);
    assertThat(ising.term(2 * sites - 1).coefficients()).containsExactly(0.0);
    double[] uniform = new double[1 << sites];
    Arrays.fill(uniform, 1);
    assertThat(DenseMatrix.of(PauliEvolutionSet.sum(ising), sites).lowestEigenvalue(uniform))
        .isCloseTo(energy, within(5e-7));
  }

  @Test
  void heisenbergIsTheNamedModelWithOtherSignsAndHalfTheAnisotropy() {
    PauliSum model =
        Model.parse("heisenberg:sites=3,boundary=open,J=-0.7,h=-0.2,delta=0.5").hamiltonian().sum();
    assertThat(PauliEvolutionSet.sum(SpinChain.open(3).heisenberg(0.2, 0.7)).terms())
        .filteredOn(term -> term.coefficient() != 0)
        .containsExactlyInAnyOrderElementsOf(model.terms());
  }

  @Test
  void fieldsComeFirstAndARingWrapsAround() {
    GeneratorSystem ising = SpinChain.ring(3).ising(j -> 1 + j, j -> 10 + j);
    assertThat(ising.term(2)).isEqualTo(new GeneratorIndex(List.of(1), List.of(-3.0), List.of(2)));
    assertThat(ising.term(5))
        .isEqualTo(new GeneratorIndex(List.of(3, 3), List.of(-12.0), List.of(2, 0)));
  }

  @Test
  void theHeisenbergChainHasFourTermsASite() {
    GeneratorSystem heisenberg = SpinChain.open(3).heisenberg(0.3, 0.7);
    assertThat(heisenberg.size()).isEqualTo(12);
    DenseMatrix field = pauli("ZII").plus(pauli("IZI")).plus(pauli("IIZ"));
    DenseMatrix flips = pauli("XXI").plus(pauli("YYI")).plus(pauli("IXX")).plus(pauli("IYY"));
    DenseMatrix exchange = flips.plus(pauli("ZZI").plus(pauli("IZZ")).times(0.5));
    DenseMatrix expected = field.times(-0.3).plus(exchange.times(-0.7));
    DenseMatrix actual = DenseMatrix.of(PauliEvolutionSet.sum(heisenberg), 3);
    assertThat(distance(actual.entries(), expected.entries())).isLessThan(1e-12);
  }

  @Test
  void badArgumentsFail() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SpinChain.ring(1))
        .withMessageContaining("at least 2 sites");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SpinChain.open(2).ising(Double.NaN, 1))
        .withMessageContaining("field must be finite");
  }
}
