package io.sparket.kernels.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.NaiveState;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.RandomOps;
import io.sparket.kernels.internal.gates.GateOps;
import io.sparket.kernels.testing.RandomGates;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RotationTest {
  private static final int BITS = 4;

  private static Op opOf(Gate gate) {
    return GateOps.of(gate).get(0);
  }

  /** An op that does not fit is applied as it is. */
  private static void assertFactorsIfItFits(Op op, long seed) {
    if (!Rotation.fits(op)) {
      return;
    }
    Rotation rotation = Rotation.of(op);
    double slope = rotation.slope();
    Op shear =
        new Op(
            op.directions(),
            op.selectors(),
            Bits.NONE,
            new double[] {1, 0, slope, 0, 1, 0, -slope, 0});
    NaiveState state = NaiveState.random(seed, BITS);
    NaiveState sheared = state.after(rotation.before()).after(shear);
    Op after = rotation.after();
    (after == null ? sheared : sheared.after(after)).assertEquals(state.after(op));
  }

  @Property(seed = "1", tries = 300)
  void diagonalShearDiagonalIsTheOp(@ForAll long seed) {
    RandomGates source = new RandomGates(seed, BITS);
    Gate gate = source.below(2) == 0 ? source.named(0) : source.dense(List.of(0));
    assertFactorsIfItFits(opOf(gate).mapped(new RandomOps(seed, BITS).map()), seed);
  }

  @Test
  void everydayGatesFit() {
    assertThat(List.of(Gates.h(0), Gates.rx(1, 0), Gates.ry(-2, 0), Gates.u(1, 2, 3, 0)))
        .allMatch(gate -> Rotation.fits(opOf(gate)));
  }

  @Test
  void anglesNearZeroAndPiKeepTheirPrecision() {
    for (int exponent = 0; exponent < 330; exponent++) {
      double tiny = Math.pow(10, -exponent);
      assertFactorsIfItFits(opOf(Gates.u(tiny, 1, 2, 0)), exponent);
      assertFactorsIfItFits(opOf(Gates.u(Math.PI - tiny, 1, 2, 0)), exponent);
    }
  }

  @Property(seed = "2", tries = 100)
  void aProjectorNeverFitsEvenWithAGateMergedIn(@ForAll long seed) {
    RandomGates source = new RandomGates(seed, 1);
    Op projector = GateOps.pauli(0.5, new Complex(0.5, 0), new PauliString(1, source.below(2)));
    assertThat(Rotation.fits(projector)).isFalse();
    assertThat(Rotation.fits(projector.then(opOf(source.named(0))))).isFalse();
  }
}
