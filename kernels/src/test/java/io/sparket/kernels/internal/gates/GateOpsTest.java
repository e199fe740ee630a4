package io.sparket.kernels.internal.gates;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Result;
import io.sparket.kernels.internal.algebra.NaiveState;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GateOpsTest {
  private static final int QUBITS = 6;

  private static void assertOpsEqual(Gate gate, RandomGates source) {
    ReferenceState reference = ReferenceState.after(QUBITS, CircuitFamily.entangler(source));
    NaiveState actual = NaiveState.of(reference).after(GateOps.of(gate));
    reference.apply(gate);
    actual.assertEquals(NaiveState.of(reference));
  }

  @Property(seed = "1", tries = 300)
  void everyKindOfGateEqualsItsOps(@ForAll long seed) {
    RandomGates source = new RandomGates(seed, QUBITS);
    assertOpsEqual(source.any(), source);
  }

  @Property(seed = "2", tries = 40)
  void wideMatricesEqualTheirTwoLevelOps(@ForAll long seed) {
    RandomGates source = new RandomGates(seed, QUBITS);
    List<Integer> targets = source.distinct(3 + source.below(3));
    Gate gate = source.below(2) == 0 ? source.dense(targets) : source.monomial(targets);
    assertOpsEqual(source.sometimesControlled(gate), source);
  }

  @Property(seed = "3", tries = 60)
  void wideMatricesWithTinyEntriesEqualTheirTwoLevelOps(@ForAll long seed) {
    RandomGates source = new RandomGates(seed, QUBITS);
    double angle = Math.PI * source.below(2) + Math.pow(10, -source.below(20));
    Gate turn = Gates.rotation(new RandomGates(seed, 3).string(3), angle);
    Complex[] entries = new Complex[64];
    for (int column = 0; column < 8; column++) {
      ReferenceState image = new ReferenceState(3);
      image.apply(Gates.rotation(new PauliString(column, 0), Math.PI));
      image.apply(turn);
      for (int row = 0; row < 8; row++) {
        entries[8 * row + column] = image.amplitude(row);
      }
    }
    assertOpsEqual(new Gate.Unitary(Matrix.of(entries), source.distinct(3), 0), source);
  }

  @Property(seed = "4", tries = 100)
  void aProjectorCollapsesTheState(@ForAll long seed, @ForAll Result outcome) {
    RandomGates source = new RandomGates(seed, QUBITS);
    PauliString string = source.string(1 + source.qubit());
    ReferenceState reference = ReferenceState.after(QUBITS, CircuitFamily.entangler(source));
    double half = 0.5 / Math.sqrt(reference.probability(string, outcome));
    Op projector =
        GateOps.pauli(half, new Complex(outcome == Result.ZERO ? half : -half, 0), string);
    NaiveState actual = NaiveState.of(reference).after(projector);
    reference.collapse(string, outcome);
    actual.assertEquals(NaiveState.of(reference));
  }
}
