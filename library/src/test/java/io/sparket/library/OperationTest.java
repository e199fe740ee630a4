package io.sparket.library;

import static io.sparket.library.Ops.cnot;
import static io.sparket.library.Ops.globalPhase;
import static io.sparket.library.Ops.h;
import static io.sparket.library.Ops.rx;
import static io.sparket.library.Ops.ry;
import static io.sparket.library.Ops.rz;
import static io.sparket.library.Ops.s;
import static io.sparket.library.Ops.swap;
import static io.sparket.library.Ops.t;
import static io.sparket.library.Ops.x;
import static io.sparket.library.Textbook.PAULI_Y;
import static io.sparket.library.Textbook.assertRejected;
import static io.sparket.library.Textbook.phases;
import static io.sparket.library.Textbook.scaled;
import static io.sparket.library.testing.Operators.assertOperator;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Result;
import io.sparket.library.testing.Operators;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OperationTest {
  private final Machine machine = Machine.local();
  private final Register q = machine.allocate(3);
  private final Qubit a = q.get(0);
  private final Qubit b = q.get(1);

  @AfterEach
  void close() {
    machine.close();
  }

  private static Operation nested(List<Qubit> q) {
    Operation inner = Operation.of(h(q.get(0)), t(q.get(0)), globalPhase(0.3), ry(0.7, q.get(0)));
    return Operation.of(
        Operation.within(h(q.get(1)).then(inner), inner.adjoint().controlled(q.get(1))),
        Operation.identity(),
        Operation.sequence(3, i -> rx(i, q.get(1)).then(inner)));
  }

  /** Gives the phase i to odd parity, through a scratch qubit. */
  private static Operation parityPhase(List<Qubit> q) {
    return Operation.withScratch(
        1,
        scratch ->
            Operation.within(
                Operation.each(q, bit -> cnot(bit, scratch.get(0))), s(scratch.get(0))));
  }

  @Test
  void printsItsFirstGatesWhateverItIs() {
    Register two = machine.allocate(2);
    Qubit a = two.get(0);
    Qubit b = two.get(1);
    Operation bell = Ops.h(a).then(Ops.cnot(a, b));
    assertThat(bell.adjoint())
        .hasToString("Operation[cx q%d, q%d; h q%1$d]".formatted(a.index(), b.index()));
    assertThat(bell.repeat(4).toString()).doesNotContain("...");
    assertThat(bell.repeat(Long.MAX_VALUE).toString()).hasSizeLessThan(100).endsWith("; ...]");
    assertThat(Operation.identity()).hasToString("Operation[]");
    assertThat(Operation.identity().repeat(Long.MAX_VALUE)).hasToString("Operation[...]");
    assertThat(Operation.withScratch(2, s -> bell)).hasToString("Operation[borrow 2 qubits; ...]");
    assertThat(Operation.sequence(1, i -> Ops.cnot(a, a)).toString()).contains("fails: ");
  }

  @Test
  void nestedFunctorsGiveTheAdjointAndControlledMatrices() {
    assertOperator(Operators.matrix(2, OperationTest::nested), 2, OperationTest::nested);
    assertOperator(phases(0, 0, 0, 0), 2, r -> nested(r).then(nested(r).adjoint()));
  }

  @Test
  void functorsCommuteAndControlsAccumulate() {
    assertThat(
            Operators.gates(
                4,
                r ->
                    nested(r)
                        .controlled(r.get(2))
                        .adjoint()
                        .then(Operation.identity())
                        .controlled(r.get(3))))
        .isEqualTo(Operators.gates(4, r -> nested(r).adjoint().controlled(r.subList(2, 4))));
    assertThat(Operators.gates(2, r -> nested(r).adjoint().adjoint().controlled()))
        .isEqualTo(Operators.gates(2, OperationTest::nested));
  }

  @Test
  void eachAppliesToEveryItemInOrder() {
    assertThat(Operators.column(3, 0, r -> Operation.each(r, Ops::h)))
        .allMatch(amplitude -> amplitude.minus(new Complex(Math.sqrt(0.125), 0)).abs() < 1e-10);
    assertThat(Operators.gates(2, r -> Operation.each(r, Ops::h)))
        .containsExactly(Gates.h(0), Gates.h(1));
  }

  @Test
  void aConjugationControlsOnlyItsInnerPart() {
    assertOperator(
        scaled(new Complex(-1, 0), PAULI_Y), 1, r -> Operation.within(s(r.get(0)), x(r.get(0))));
    assertThat(
            Operators.gates(
                2, r -> Operation.within(s(r.get(0)), x(r.get(0))).controlled(r.get(1))))
        .containsExactly(Gates.s(0), Gates.cx(1, 0), Gates.s(0).adjoint());
  }

  @Test
  void scratchIsBorrowedAndGivenBack() {
    assertOperator(phases(0, PI / 2, PI / 2, 0), 2, OperationTest::parityPhase);
    machine.apply(parityPhase(q).repeat(100));
    assertThat(machine.simulator().allocated()).isEqualTo(0b111);
  }

  @Test
  void dirtyScratchFailsAndItsHandlesDie() {
    List<Qubit> leaked = new ArrayList<>();
    Operation dirty =
        Operation.withScratch(
            1,
            scratch -> {
              leaked.addAll(scratch);
              return ry(0.01, scratch.get(0));
            });
    assertThatIllegalStateException()
        .isThrownBy(() -> machine.apply(dirty))
        .withMessageContaining("qubit 3 is not in |0⟩");
    assertThat(leaked)
        .isNotEmpty()
        .allSatisfy(qubit -> assertRejected("was released", () -> x(qubit)));
  }

  @Test
  void anEndlessOperationCanBeReadFromEitherEnd() {
    Function<List<Qubit>, Operation> endless =
        r -> Operation.sequence(1L << 50, i -> rz(i, r.get(0))).repeat(Long.MAX_VALUE);
    assertThat(firstGate(endless)).isEqualTo(Gates.rz(0, 0));
    assertThat(firstGate(endless.andThen(Operation::adjoint))).isEqualTo(Gates.rz(1 - 0x1p50, 0));
  }

  private static Gate firstGate(Function<List<Qubit>, Operation> operation) {
    List<Gate> seen = new ArrayList<>();
    Consumer<Gate> stopper =
        gate -> {
          seen.add(gate);
          throw new IllegalStateException("enough");
        };
    assertThatThrownBy(() -> Operators.forEachGate(1, operation, stopper)).hasMessage("enough");
    return seen.get(0);
  }

  @Test
  void deepNestingNeedsNoCallStack() {
    Operation chain = x(a);
    for (int i = 0; i < 50_000; i++) {
      chain = chain.then(x(a));
    }
    machine.apply(chain.adjoint());
    assertThat(machine.measure(a)).isEqualTo(Result.ONE);
  }

  @Test
  void faultyQubitsAreRejectedBeforeAnyGate() {
    Register gone = machine.allocate(1);
    Operation stale = x(gone.get(0));
    Operation lazy =
        Operation.sequence(2, i -> i == 0 ? x(a) : stale).onQubits(List.of(a, gone.get(0)));
    gone.close();
    machine.allocate(1);
    assertUntouched("qubit 3 was released", stale);
    assertUntouched("qubit 3 was released", lazy);
    assertUntouched("qubit 3 was released", Operation.withScratch(1, scratch -> stale.repeat(2)));
    try (Machine other = Machine.local()) {
      Qubit foreign = other.allocate(1).get(0);
      assertUntouched("another machine", x(foreign));
      assertUntouched("another machine", x(b).controlled(foreign));
      assertRejected("another machine", () -> swap(b, foreign));
    }
    assertUntouched("qubit 1 cannot control", Operation.each(q, Ops::h).controlled(b));
    assertUntouched("qubit 1 cannot control", Operation.within(h(b), x(a)).controlled(b));
    assertUntouched("qubit 1 cannot control", Operation.of(cnot(b, a)).controlled(b));
    assertThatThrownBy(() -> machine.apply(x(a).then(Operation.withScratch(60, Ops::multiX))))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("64 qubits, scratch included");
    assertThat(machine.simulator().statistics().gates()).isZero();
  }

  private void assertUntouched(String message, Operation faulty) {
    assertRejected(message, () -> machine.apply(h(a).then(faulty)));
    assertThat(machine.simulator().statistics().gates()).isZero();
  }

  @Test
  void badArgumentsAreNamed() {
    assertRejected("qubit 1 appears twice", () -> x(a).controlled(b, b));
    assertRejected("qubit 1 cannot control", () -> x(a).controlled(b).controlled(b));
    assertRejected("qubit 0 appears twice", () -> x(a).onQubits(List.of(a, a)));
    assertRejected(
        "qubit 0 cannot control",
        () -> machine.apply(Operation.sequence(1, i -> x(a)).controlled(a)));
    assertRejected("repetitions cannot be negative", () -> x(a).repeat(-1));
    assertRejected("parts cannot be negative", () -> Operation.sequence(-1, i -> x(a)));
    assertRejected(
        "scratch qubits cannot be negative", () -> Operation.withScratch(-1, Ops::multiX));
  }
}
