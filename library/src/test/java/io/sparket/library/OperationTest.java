package io.sparket.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sparket.kernels.Gates;
import java.util.List;
import org.junit.jupiter.api.Test;

class OperationTest {
  private static final Operation INNER =
      Operation.of(Gates.h(0), Gates.t(0), Gates.globalPhase(0.3), Gates.ry(0.7, 0));
  private static final List<Operation> PARTS =
      List.of(Operation.of(Gates.h(1)), INNER.adjoint().controlled(1), Operation.of(), INNER);
  private static final Operation NESTED = Operation.sequence(4, i -> PARTS.get((int) i));

  @Test
  void nestedFunctorsGiveTheAdjointAndControlledMatrices() {
    assertThat(Dense.functorError(NESTED, 2)).isLessThan(1e-12);
  }

  @Test
  void functorsCommuteAndControlsAccumulate() {
    assertThat(NESTED.controlled(2).adjoint().controlled(3).gates().toList())
        .isEqualTo(NESTED.adjoint().controlled(3, 2).gates().toList());
    assertThat(NESTED.adjoint().adjoint().controlled().gates().toList())
        .isEqualTo(NESTED.gates().toList());
  }

  @Test
  void anEndlessOperationCanBeReadFromEitherEnd() {
    Operation inner = Operation.sequence(1L << 50, i -> Operation.of(Gates.rz(i, 0)));
    Operation outer = Operation.sequence(Long.MAX_VALUE, i -> inner);
    assertThat(outer.gates().iterator().next()).isEqualTo(Gates.rz(0, 0));
    assertThat(outer.adjoint().gates().iterator().next()).isEqualTo(Gates.rz(1 - 0x1p50, 0));
  }

  @Test
  void badControlsFail() {
    assertThatIllegalArgumentException().isThrownBy(() -> INNER.controlled(1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> INNER.controlled(1).controlled(1));
    assertThatIllegalArgumentException().isThrownBy(() -> INNER.controlled(64));
    assertThatIllegalArgumentException().isThrownBy(() -> INNER.controlled(0).gates().toList());
  }
}
