package io.sparket.kernels.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Gates;
import io.sparket.kernels.internal.algebra.NaiveState;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.RandomOps;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.gates.GateOps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SplitTest {
  private static final int BITS = 6;

  @Property(seed = "1", tries = 200)
  void bringingOpsForwardKeepsTheOperator(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    List<Op> ops = Stream.generate(source::any).limit(10).toList();
    Span subspace = Span.of(source.independent(source.below(BITS + 1)));
    int limit = 1 + source.below(10);
    Split split = Split.within(subspace, ops, limit);
    assertThat(split.now())
        .hasSizeLessThanOrEqualTo(limit)
        .allMatch(op -> subspace.containsAll(op.directions()));
    NaiveState state = NaiveState.random(seed, BITS);
    state.after(split.now()).after(split.later()).assertEquals(state.after(ops));
  }

  @Property(seed = "2", tries = 200)
  void anOpThatIsNotBlockedCommutes(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    List<Op> passed = List.of(source.any(), source.any());
    Blockers blockers = new Blockers();
    passed.forEach(blockers::add);
    Op op =
        Stream.generate(source::any).filter(any -> !blockers.block(any)).findFirst().orElseThrow();
    NaiveState state = NaiveState.random(seed, BITS);
    state.after(op).after(passed).assertEquals(state.after(passed).after(op));
  }

  /** A tile that was chosen for such an op would otherwise be chosen again for ever. */
  @Test
  void theFirstOpThatCanMoveIsFoundHoweverFarBack() {
    Op outside = GateOps.of(Gates.h(0)).get(0);
    Op inside = GateOps.of(Gates.h(1)).get(0);
    List<Op> ops = new ArrayList<>(Collections.nCopies(3 * CostModel.PATIENCE, outside));
    ops.add(inside);
    assertThat(Split.within(Span.of(2), ops, CostModel.PASS_OPS).now()).containsExactly(inside);
  }
}
