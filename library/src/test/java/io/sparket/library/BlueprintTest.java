package io.sparket.library;

import static io.sparket.library.Ops.assertAllZero;
import static io.sparket.library.Ops.cnot;
import static io.sparket.library.Ops.exp;
import static io.sparket.library.Ops.globalPhase;
import static io.sparket.library.Ops.h;
import static io.sparket.library.Ops.rAll0;
import static io.sparket.library.Ops.rz;
import static io.sparket.library.Ops.swap;
import static io.sparket.library.Ops.t;
import static io.sparket.library.Ops.unitary;
import static io.sparket.library.Ops.x;
import static io.sparket.library.Textbook.assertRejected;
import static io.sparket.library.Textbook.dense;
import static io.sparket.library.Textbook.paulis;
import static io.sparket.library.Textbook.tensor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.Pauli;
import io.sparket.kernels.RefusalException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BlueprintTest {
  private static Operation sample(List<Qubit> q) {
    return Operation.of(
        h(q.get(0)),
        t(q.get(1)).adjoint(),
        Operation.withScratch(
            1, s -> Operation.within(cnot(q.get(0), s.get(0)), rz(0.5, q.get(1)).controlled(s))),
        assertAllZero(q, "left out"),
        globalPhase(0.25));
  }

  @Test
  void countsIncludeScratch() {
    Map<String, Long> names = Map.of("h", 1L, "tdg", 1L, "cx", 2L, "crz", 1L, "phase", 1L);
    assertThat(Blueprint.of(2, BlueprintTest::sample).resources())
        .isEqualTo(new Resources(6, 4, 3, 1, new TreeMap<>(names)));
    assertThat(Blueprint.of(0, q -> Operation.identity()).resources())
        .isEqualTo(new Resources(0, 0, 0, 0, new TreeMap<>()));
  }

  @Test
  void scratchAddsUpWhenNestedAndIsReusedInTurn() {
    Operation nested = Operation.withScratch(70, outer -> Operation.withScratch(30, Ops::multiX));
    assertThat(Blueprint.of(1, q -> nested.repeat(3)).resources())
        .isEqualTo(new Resources(90, 3, 101, 100, new TreeMap<>(Map.of("x", 90L))));
  }

  @Test
  void anyNumberOfQubitsCanBeCounted() {
    Function<List<Qubit>, Operation> wide =
        q ->
            Operation.of(
                Operation.sequence(999, j -> cnot(q.get((int) j), q.get((int) j + 1))),
                rAll0(1, q),
                exp(Collections.nCopies(1000, Pauli.Y), 1, q));
    Map<String, Long> names = Map.of("cx", 999L, "x", 2000L, "c999r1", 1L, "exp", 1L);
    assertThat(Blueprint.of(1000, wide).resources())
        .isEqualTo(new Resources(3001, 1003, 1000, 0, new TreeMap<>(names)));
  }

  @Test
  void aMachinesQubitsAreNumberedByTheListAndNotSimulated() {
    try (Machine machine = Machine.local()) {
      Register q = machine.allocate(3);
      Operation operation = Operation.withScratch(1, s -> swap(q.get(2), s.get(0)));
      assertThat(Blueprint.of(Lists.reversed(q), operation).toOpenQasm())
          .endsWith("swap q[0], scratch[0];\n");
      assertThat(machine.simulator().statistics().gates()).isZero();
      StringBuilder out = new StringBuilder();
      assertRejected(
          "qubit 2, which is not among",
          () -> Blueprint.of(Lists.most(q), operation).writeOpenQasm(out));
      assertThat(out).isEmpty();
      assertRejected("another machine", () -> Blueprint.of(1, r -> swap(r.get(0), q.get(1))));
    }
  }

  @Test
  void theExportUsesStandardNames() {
    assertThat(Blueprint.of(2, BlueprintTest::sample).toOpenQasm())
        .isEqualTo(
            """
            OPENQASM 3.0;
            include "stdgates.inc";
            qubit[2] q;
            qubit[1] scratch;
            h q[0];
            inv @ t q[1];
            cx q[0], scratch[0];
            ctrl @ rz(0.5) scratch[0], q[1];
            cx q[0], scratch[0];
            gphase(0.25);
            """);
  }

  @Test
  void theDiagramPacksGatesToTheLeft() {
    assertThat(Blueprint.of(2, BlueprintTest::sample).diagram())
        .isEqualTo(
            """
            q0: -H--@---------@-
                    |         |
            q1: -T'-|-Rz(0.5)-|-
                    | |       |
            s0: ----X-@-------X-
            global phase 0.25
            """);
    Function<List<Qubit>, Operation> pairs =
        q ->
            Operation.of(
                exp(paulis("XY"), 1.0 / 3, q),
                swap(q.get(0), q.get(1)),
                unitary(dense(tensor("XX")), q.get(1), q.get(0)));
    assertThat(Blueprint.of(2, pairs).diagram().lines())
        .contains("q0: -R[X](-0.667)-x-U[1]-", "q1: -R[Y](-0.667)-x-U[0]-");
  }

  @Test
  void aLargeDiagramIsRefusedAtOnce() {
    assertThatThrownBy(Blueprint.of(1, q -> x(q.get(0)).repeat(Long.MAX_VALUE))::diagram)
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("at most 1000 gates");
    assertThatThrownBy(Blueprint.of(101, Ops::multiX)::diagram)
        .hasMessageContaining("at most 100 qubits");
  }
}
