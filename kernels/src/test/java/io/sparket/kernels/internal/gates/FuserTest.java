package io.sparket.kernels.internal.gates;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Gate;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.NaiveState;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.RandomOps;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FuserTest {
  private static final long ALL = -1;

  private static List<Op> fused(List<Gate> gates) {
    List<Op> ops = new ArrayList<>();
    Fuser fuser = new Fuser(ops::add);
    gates.forEach(fuser::accept);
    fuser.flush(ALL);
    return ops;
  }

  @Property(seed = "1", tries = 200)
  void keepsTheOperatorWhereverItIsFlushed(@ForAll long seed, @ForAll CircuitFamily family) {
    RandomGates source = new RandomGates(seed, 2 + Math.floorMod(seed, 4));
    ReferenceState reference =
        ReferenceState.after(source.qubits(), CircuitFamily.entangler(source));
    NaiveState start = NaiveState.of(reference);
    List<Op> ops = new ArrayList<>();
    Fuser fuser = new Fuser(ops::add);
    for (Gate gate : family.circuit(source, 25)) {
      fuser.accept(gate);
      reference.apply(gate);
      fuser.flush(source.below(8) == 0 ? source.string().support() : 0);
    }
    fuser.flush(ALL);
    start.after(ops).assertEquals(NaiveState.of(reference));
  }

  @Property(seed = "2", tries = 20)
  void aLongRunOnOnePairBecomesOneOp(@ForAll long seed) {
    List<Gate> gates = CircuitFamily.BLOCKS.circuit(new RandomGates(seed, 2), 500);
    List<Op> ops = fused(gates);
    assertThat(ops).hasSize(1);
    NaiveState.origin(2).after(ops).assertEquals(NaiveState.of(ReferenceState.after(2, gates)));
  }

  @Property(seed = "3", tries = 100)
  void aBlockKeepsTheOperatorOnAnyTwoQubits(@ForAll long seed) {
    RandomOps source = new RandomOps(seed, 4);
    LinearMap scattering = LinearMap.sending(new long[] {2, 8, 1, 4});
    RandomGates gates = new RandomGates(seed, 2);
    Block block = new Block(2 | 8);
    NaiveState start = NaiveState.random(seed, 4);
    NaiveState expected = start;
    for (int i = source.below(40); i >= 0; i--) {
      Op op = GateOps.of(gates.any()).get(0).mapped(scattering);
      block.add(op);
      expected = expected.after(op);
    }
    start.after(block.cheapest()).assertEquals(expected);
  }
}
