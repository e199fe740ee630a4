package io.sparket.library.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Limit;
import io.sparket.library.input.ReadLimits;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitLimitsTest {
  private static final ReadLimits LOW =
      ReadLimits.defaults()
          .with(Limit.LOOP_TURNS, 1000)
          .with(Limit.GATES, 1000)
          .with(Limit.NESTING, 20)
          .with(Limit.REGISTER_SIZE, 100);

  /** Each passes one low limit, and runs within the default ones. */
  static List<String[]> largePrograms() {
    return List.of(
        new String[] {"loop-turns", "for int i in [0:1000] { }"},
        new String[] {"loop-turns", "for int i in [0:40] for int j in [0:40] { }"},
        new String[] {"loop-turns", "int n; for int i in [0:500] {" + "n += 1;".repeat(99) + "}"},
        new String[] {"loop-turns", "gate g a { for int i in [0:1000] { } }"},
        new String[] {"loop-turns", "def f(int n) { if (n > 0) { f(n-1); f(n-1); } } f(10);"},
        new String[] {"loop-turns", "for int i in [0:20] { h q; c = measure q; if (c) x q; }"},
        new String[] {"gates", "for int i in [0:600] { x q; t q; }"},
        new String[] {"gates", "gate g(n) a { pow(n) @ t a; } for int i in [0:20] g(60) q;"},
        new String[] {"nesting", "{".repeat(21) + "}".repeat(21)},
        new String[] {"nesting", "if (c) ".repeat(21) + "x q;"},
        new String[] {"nesting", "inv @ ".repeat(21) + "x q;"},
        new String[] {"nesting", "c = c" + "[0]".repeat(21) + ";"},
        new String[] {"nesting", "def f(int n) { if (n > 0) f(n - 1); } f(20);"},
        new String[] {"register-size", "qubit[60] a; qubit[60] b;"},
        new String[] {"register-size", "bit[60] a; bit[60] b;"},
        new String[] {"register-size", "array[int, 11, 10] a;"},
        new String[] {"register-size", "uint[101] n;"},
        new String[] {"register-size", "c = \"" + "0".repeat(101) + "\"[0];"},
        new String[] {"register-size", "qubit[60] a; let b = a ++ a;"});
  }

  @ParameterizedTest
  @MethodSource("largePrograms")
  void aLimitRefusesUntilItIsRaised(String limit, String statements) {
    assertThatThrownBy(() -> Runs.counts(read(statements, LOW), 1))
        .isInstanceOf(RefusalException.class)
        .hasMessageStartingWith("test:1:")
        .hasMessageContaining("`limit` " + limit + "=");
    assertThat(Runs.counts(read(statements, ReadLimits.defaults()), 1)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) { }",
        "while (true) { h q; c = measure q; }",
        "for uint i in [0:10**30] x q;",
        "def f() { f(); } f();",
        "gate g a, b, c, d, e, f, k { ctrl(6) @ x a, b, c, d, e, f, k; } qubit[7] r;"
            + " pow(1e12) @ g r[0], r[1], r[2], r[3], r[4], r[5], r[6];"
      })
  void anEndlessProgramIsRefusedBeforeAnyStateExists(String statements) {
    assertThatThrownBy(() -> read(statements, LOW)).hasMessageContaining("`limit`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) { x q; break; }",
        "def f() { for int i in [0:10**30] { while (true) return; } } f(); x q;",
        "def f() { x q; end; } for int i in [0:10**30] f();",
        "def f() { for int i in [0:999] { } } def g() { if (c) f(); } for int i in [0:9] g(); x q;",
        "def f() { for int i in [0:999] { } } def g() { if (!c) return; f(); f(); } g(); x q;",
        "for int i in [0:99] { if (i > 0) continue; for int j in [0:99] { } } x q;",
        "for int i in [1:10] for int j in [1:99] { } x q;"
      })
  void onlyTurnsThatAreTakenCount(String statements) {
    assertThat(Runs.counts(read(statements, LOW), 1)).containsOnlyKeys("1");
  }

  /** Running up to this limit would take years. */
  @Test
  void whatIsSureToPassTheLimitIsNotRunUpToIt() {
    ReadLimits high = ReadLimits.defaults().with(Limit.LOOP_TURNS, 1L << 55);
    StringBuilder doubling = new StringBuilder("def f0() { }");
    for (int i = 1; i < 60; i++) {
      doubling.append("def f%d() { f%d(); if (c) x q; f%<d(); }".formatted(i, i - 1));
    }
    String loops = "for int i in [0:2**50] for int j in [0:999] { }";
    for (String statements : List.of(doubling + "f59();", loops)) {
      assertThatThrownBy(() -> read(statements, high)).hasMessageContaining("`limit` loop-turns");
    }
  }

  @Test
  void powersInDeepDefinitionsAreCountedWithoutExpandingThem() {
    StringBuilder text = new StringBuilder("gate g0(n) a { pow(n) @ t a; }");
    for (int i = 1; i <= 50; i++) {
      text.append("gate g%d(n) a { g%d(n) a; g%<d(n) a; }".formatted(i, i - 1));
    }
    ReadLimits high = ReadLimits.defaults().with(Limit.GATES, 1L << 55);
    assertThat(read(text + "g50(3) q; g50(5) q;", high).gateCount()).isEqualTo(8L << 50);
  }

  @Test
  void aLoopThatWaitsForAnImpossibleOutcomeIsRefusedAsItRuns() {
    Circuit circuit = read("while (!c) c = measure q;", LOW);
    assertThatThrownBy(() -> Runs.counts(circuit, 1)).hasMessageContaining("`limit` loop-turns");
  }

  @Test
  void anArrayCountsAgainstTheLimitsEvenIfItHoldsOnlyZeros() {
    String copies = "array[int, 90] a; array[int, 90] b; for int i in [1:900] a = b;";
    assertThatThrownBy(() -> read(copies, LOW)).hasMessageContaining("`limit` loop-turns");
  }

  @Test
  void aliasesCannotDoubleForEver() {
    StringBuilder text = new StringBuilder("let a0 = c;");
    for (int i = 1; i < 100; i++) {
      text.append("let a%d = a%d[0] ++ a%<d[0];".formatted(i, i - 1));
    }
    assertThatThrownBy(() -> read(text + "a99 = 1;", ReadLimits.defaults()))
        .hasMessageContaining("too many parts");
  }

  @Test
  void nestingCanBeRaised() {
    ReadLimits deepest = ReadLimits.defaults().with(Limit.NESTING, 1024);
    int depth = 400;
    for (String statements :
        List.of(
            "for int i in [0:0] ".repeat(depth) + "x q;",
            "float t; rx(" + "sin(".repeat(depth) + "t" + ")".repeat(depth) + ") q;",
            "c = " + "c[".repeat(depth) + "0" + "]".repeat(depth) + ";")) {
      assertThat(Runs.counts(read(statements, deepest), 1)).hasSize(1);
    }
  }

  @Test
  void aLongChainOfElseIfIsNoNesting() {
    assertThat(Runs.counts(read("if (c) z q; else ".repeat(500) + "x q;", LOW), 1))
        .containsOnlyKeys("1");
  }

  private static Circuit read(String statements, ReadLimits limits) {
    return Circuit.parse("test", "OPENQASM 3; qubit q; bit c;" + statements, Map.of(), limits);
  }
}
