package io.sparket.kernels.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OpTest {
  private static final int BITS = 5;

  @Property(seed = "1", tries = 300)
  void thenIsTheProduct(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    long[] directions = source.independent(source.below(3));
    long[] conditions = source.conditions(directions);
    Op first = source.op(source.below(3) == 0 ? Bits.NONE : directions, conditions);
    Op second = source.op(source.below(3) == 0 ? Bits.NONE : directions, conditions);
    NaiveState state = NaiveState.random(seed, BITS);
    state.after(first.then(second)).assertEquals(state.after(first).after(second));
  }

  @Property(seed = "2", tries = 200)
  void plusIsTheSum(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    long[] directions = source.independent(source.below(3));
    Op first = source.op(directions, Bits.NONE);
    Op second = source.op(directions, Bits.NONE);
    NaiveState state = NaiveState.random(seed, BITS);
    state.after(first.plus(second)).assertEquals(state.after(first).plus(state.after(second)));
  }

  @Property(seed = "3", tries = 200)
  void aRestrictedOpActsAlikeOnTheUsedBits(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    Op op = source.any();
    long used = source.below(1 << BITS);
    Op restricted = op.restrictedTo(used);
    NaiveState state = NaiveState.random(seed, BITS).within(used);
    state.after(restricted).assertEquals(state.after(op));
    assertThat(Bits.union(restricted.selectors()) & ~used).isZero();
    assertThat(Span.of(restricted.selectors()).basis()).isEqualTo(restricted.selectors());
  }

  @Property(seed = "4", tries = 200)
  void conditionsCanMoveIntoTheTable(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    long[] directions = source.independent(source.below(3));
    Op op =
        source.op(directions, new long[] {source.blindTo(directions), source.blindTo(directions)});
    int count = source.below(3);
    Op moved = op.withConditionsInTable(count);
    NaiveState state = NaiveState.random(seed, BITS);
    state.after(moved).assertEquals(state.after(op));
    assertThat(moved.conditions()).hasSize(2 - count);
  }

  @Property(seed = "5", tries = 200)
  void aMappedOpDoesTheSameOnRelabelledIndices(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    Op op = source.any();
    LinearMap map = source.map();
    NaiveState state = NaiveState.random(seed, BITS);
    state
        .relabelled(map::direction)
        .after(op.mapped(map))
        .assertEquals(state.after(op).relabelled(map::direction));
  }

  @Property(seed = "6", tries = 100)
  void anOpIsTheSumOfItsMoves(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, BITS);
    Op op = source.op(source.independent(2), Bits.NONE);
    int paired = 1 + source.below(3);
    NaiveState state = NaiveState.random(seed, BITS);
    NaiveState sum = state.after(op.pairOf(paired));
    for (int move = 1; move < op.moves(); move++) {
      if (move != paired) {
        Op flip = Op.flip(Bits.combine(op.directions(), move), Bits.ONE);
        sum = sum.plus(state.after(op.diagonalOf(move)).after(flip));
      }
    }
    sum.assertEquals(state.after(op));
  }
}
