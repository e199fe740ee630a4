package io.sparket.kernels.internal.gates;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.internal.algebra.NaiveState;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FrameTest {
  private static final int QUBITS = 5;

  private static void assertHolds(Frame frame, List<Op> ops, ReferenceState reference) {
    NaiveState stored = NaiveState.origin(QUBITS).after(ops);
    stored.within(frame.active()).assertEquals(stored);
    stored
        .times(frame.factor())
        .assertEquals(NaiveState.of(reference).relabelled(frame::direction));
  }

  @Property(seed = "1", tries = 300)
  void theFrameAndItsOpsMakeTheState(@ForAll long seed, @ForAll CircuitFamily family) {
    RandomGates source = new RandomGates(seed, QUBITS);
    List<Gate> gates = new ArrayList<>(CircuitFamily.MOSTLY_CLASSICAL.circuit(source, 10));
    gates.addAll(family.circuit(source, 10));
    List<Op> ops = new ArrayList<>();
    Frame frame = new Frame(ops::add);
    gates.forEach(gate -> GateOps.of(gate).forEach(frame::apply));
    assertHolds(frame, ops, ReferenceState.after(QUBITS, gates));
  }

  @Property(seed = "2", tries = 200)
  void fusedBlocksMayMeetOnlyPartOfTheirMatrix(@ForAll long seed) {
    RandomGates source = new RandomGates(seed, QUBITS);
    List<Op> ops = new ArrayList<>();
    Frame frame = new Frame(ops::add);
    Fuser fuser = new Fuser(frame::apply);
    List<Gate> gates = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      // Turns one pair of basis states; which pairs it leaves alone depends on the monomials.
      List<Integer> pair = source.distinct(2);
      gates.add(source.monomial(pair));
      gates.add(source.dense(pair.subList(0, 1)).controlled(1L << pair.get(1)));
      gates.add(source.monomial(pair));
    }
    gates.forEach(fuser::accept);
    fuser.flush(-1);
    assertHolds(frame, ops, ReferenceState.after(QUBITS, gates));
  }

  @Property(seed = "3", tries = 50)
  void flipsAndSwapsNeedNoOps(@ForAll long seed) {
    RandomGates source = new RandomGates(seed, QUBITS);
    List<Gate> gates = new ArrayList<>(CircuitFamily.entangler(source));
    List<Op> ops = new ArrayList<>();
    Frame frame = new Frame(ops::add);
    gates.forEach(gate -> GateOps.of(gate).forEach(frame::apply));
    int before = ops.size();
    for (int i = 0; i < 20; i++) {
      Gate gate = i % 3 == 0 ? source.swap() : source.controlled(Gates.x(source.qubit()), i % 2);
      gates.add(gate);
      GateOps.of(gate).forEach(frame::apply);
    }
    assertThat(ops).hasSize(before);
    assertHolds(frame, ops, ReferenceState.after(QUBITS, gates));
  }

  @Test
  void aLargeFactorMovesIntoTheAmplitudes() {
    List<Op> ops = new ArrayList<>();
    Frame frame = new Frame(ops::add);
    GateOps.of(Gates.globalPhase(1)).forEach(frame::apply);
    IntStream.range(0, 100).forEach(i -> frame.multiply(2));
    assertThat(frame.factor().abs()).isLessThan(100);
    NaiveState origin = NaiveState.origin(1);
    origin
        .after(ops)
        .times(frame.factor())
        .assertEquals(origin.times(Complex.phase(1).times(0x1p100)));
  }
}
