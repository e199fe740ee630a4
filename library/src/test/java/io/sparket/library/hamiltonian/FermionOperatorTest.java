package io.sparket.library.hamiltonian;

import static io.sparket.library.hamiltonian.Readings.assertRefused;
import static io.sparket.library.hamiltonian.Readings.read;
import static io.sparket.library.hamiltonian.Readings.term;
import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Complex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FermionOperatorTest {
  @Test
  void hoppingCarriesAStringOfZs() {
    Hamiltonian hopping = read("1 [0^ 2] + 1 [2^ 0]");
    assertThat(hopping.sum().terms()).containsExactly(term(0.5, "X0 Z1 X2"), term(0.5, "Y0 Z1 Y2"));
    assertThat(hopping.isFermionic()).isTrue();
    assertThat(hopping.electrons()).isEmpty();
  }

  @Test
  void randomProductsActAsFermionsDo() {
    Random random = new Random(5);
    for (int trial = 0; trial < 100; trial++) {
      Dense expected = Dense.zero(4);
      StringBuilder text = new StringBuilder("FermionOperator:\n0 [3^ 3]\n");
      for (int count = 0; count < 6; count++) {
        List<String> product = new ArrayList<>();
        List<String> adjoint = new ArrayList<>();
        for (int length = random.nextInt(7); length > 0; length--) {
          int mode = random.nextInt(4);
          boolean creates = random.nextBoolean();
          product.add(mode + (creates ? "^" : ""));
          adjoint.add(0, mode + (creates ? "" : "^"));
        }
        Complex value = new Complex(random.nextGaussian(), random.nextGaussian());
        add(text, expected, value, product);
        add(text, expected, value.conjugate(), adjoint);
      }
      assertThat(Dense.of(read(text.toString())).distance(expected)).isLessThan(1e-13);
    }
  }

  private static void add(StringBuilder text, Dense matrix, Complex value, List<String> product) {
    String ladders = String.join(" ", product);
    text.append(
        "(" + value.re() + (value.im() < 0 ? "" : "+") + value.im() + "j) [" + ladders + "]\n");
    matrix.addLadders(value, ladders);
  }

  @Test
  void aConjugateMayBeWrittenInAnotherOrder() {
    assertThat(read("1 [0^ 1] + -1 [0 1^]").sum()).isEqualTo(read("1 [0^ 1] + 1 [1^ 0]").sum());
    assertThat(read("1 [0^ 1] + 1 [1^ 0 2^ 2] + 1 [1^ 0 2 2^]").sum())
        .isEqualTo(read("1 [0^ 1] + 1 [1^ 0]").sum());
  }

  @Test
  void aProductThatWouldExplodeIsRefusedBeforeItIsExpanded() {
    String numbers =
        IntStream.range(0, 60).mapToObj(p -> p + "^ " + p).collect(Collectors.joining(" "));
    assertRefused(() -> read("1 [" + numbers + "]"), "h:1:1", "`limit` terms=");
  }
}
