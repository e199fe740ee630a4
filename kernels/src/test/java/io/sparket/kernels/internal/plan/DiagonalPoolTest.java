package io.sparket.kernels.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.NaiveState;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.RandomOps;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DiagonalPoolTest {
  private static final int BITS = 6;

  @Property(seed = "1", tries = 200)
  void delayingAndMergingDiagonalsKeepsTheOperator(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    int tableBits = 3 + source.below(3);
    List<Op> given = new ArrayList<>();
    List<Op> run = new ArrayList<>();
    DiagonalPool pool = new DiagonalPool(tableBits, run::add);
    for (int i = 0; i < 16; i++) {
      Op op = source.below(2) == 0 ? source.along(Bits.NONE) : source.any();
      given.add(op);
      if (op.isDiagonal()) {
        pool.add(op);
      } else {
        run.add(pool.mergeInto(op, op.directions(), tableBits));
      }
    }
    NaiveState state = NaiveState.random(seed, BITS);
    NaiveState expected = state.after(given);
    state.after(run).after(pool.waiting()).assertEquals(expected);
    pool.flush();
    state.after(run).assertEquals(expected);
    assertThat(pool.waiting()).isEmpty();
    assertThat(run).allMatch(op -> op.selectors().length <= tableBits);
  }
}
