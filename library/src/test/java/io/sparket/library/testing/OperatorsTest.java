package io.sparket.library.testing;

import static io.sparket.library.Ops.h;
import static io.sparket.library.Ops.multiX;
import static io.sparket.library.Ops.rAll1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  @Test
  void theDistanceIsTheLargestSingularValue() {
    Complex[][] shear = {{Complex.ONE, Complex.I}, {Complex.ZERO, Complex.ONE}};
    Complex[][] zero = {{Complex.ZERO, Complex.ZERO}, {Complex.ZERO, Complex.ZERO}};
    assertThat(Operators.distance(shear, zero)).isCloseTo((1 + Math.sqrt(5)) / 2, within(1e-10));
    assertThat(Operators.distance(Operators.matrix(1, q -> h(q.get(0))), zero))
        .isCloseTo(1, within(1e-10));
    assertThat(Operators.distance(shear, shear)).isZero();
  }

  @Test
  void aFaultOnOneStateShowsOnlyInsideTheDomain() {
    Function<List<Qubit>, Operation> faulty = q -> rAll1(1e-6, q).then(multiX(q));
    Operators.assertPermutation(x -> 7 - x, x -> x < 7, 3, faulty);
    assertThatThrownBy(() -> Operators.assertPermutation(x -> 7 - x, x -> true, 3, faulty))
        .hasMessageContaining("operator, entry 0");
    assertThatThrownBy(() -> Operators.assertOperator(Operators.matrix(3, Ops::multiX), 3, faulty))
        .hasMessageContaining("operator, row 0, entry 7");
  }
}
