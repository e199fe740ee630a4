package io.sparket.library.circuit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Limit;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.testing.Fuzzer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A damaged circuit of any format runs, or is refused by name. */
class CircuitFuzzTest {
  /** Low, so that the time goes into many files and not into one long run. */
  private static final ReadLimits LIMITS =
      ReadLimits.defaults().with(Limit.LOOP_TURNS, 2000).with(Limit.GATES, 5000);

  private static final int MOST_QUBITS = 10;

  @Test
  void openQasm2() {
    fuzz(
        """
        OPENQASM 2.0;
        include "qelib1.inc";
        qreg q[3]; creg c[3]; /* note */
        opaque magic(t) a;
        gate g(t, u) a, b { rx(t/2) a; barrier a; cu3(sin(u), -t^2, ln(2)) a, b; }
        g(-1.5e0, pi) q[0], q[1]; h q;
        measure q -> c;
        if (c == 1) reset q[2]; // end
        """,
        """
        OPENQASM 2.0;
        include "hqslib1_dev.inc";
        qreg q[2]; creg a[3]; creg b[2];
        U1q(0.5*pi, 1) q[0]; Rxxyyzz(1, 2, 3) q[0], q[1]; order2 q[0], q[1];
        measure q -> b;
        a = (b + 3) ** 2 ^ ~b >> 1;
        if (a >= 2) a[0] = b[1] & a[2];
        """);
  }

  @Test
  void openQasm3() {
    fuzz(
        """
        OPENQASM 3.0;
        include "stdgates.inc";
        const int n = 3;
        qubit[n] q; qubit r; output bit[n] c;
        gate g(t) a, b { pow(t) @ rx(t / 2) a; for int k in {1, 2} ctrl @ gphase(k) b; }
        def take(qubit[2] p, float t) -> bit[2] { inv @ g(t) p[0], p[1]; return measure p; }
        let pair = q[0] ++ r;
        for uint i in [0:n - 1] { negctrl @ pow(0.5) @ h r, q[i]; if (i == 1) continue; }
        c[0:1] = take(pair, 0.5);
        while (c[0] && !c[2]) { reset q[{0, 2}]; c = measure q; break; }
        switch (int(c)) { case 0, 1 { x q[-1]; } default { end; } }
        """,
        """
        OPENQASM 3;
        array[int[8], 2, 2] a = {{1, 2}, {0x3, 0b1}};
        def f(mutable array[int[8], #dim = 2] m, bit b) -> uint[4] { m[0, 1] += sizeof(m, 1); return b; }
        bit[4] c = "01_10"; bool t = true; angle[4] w = pi / 2; complex[float[64]] z = 1 + 2im;
        duration d = 10ns; stretch s;
        let ends = c[0] ++ c[2:3];
        w <<= f(a, measure $0) % 2; w = -w * 3 + w / 2; ends = rotl(ends, 1) | ~ends;
        a[0] = a[1]; a[0:1, 0] = {popcount(c), mod(5, 2) ** 2};
        for bit b in c { if (b || f(a, b) > 1) rz(w) $1; else if (t) ry(real(z * z)) $0; else { } }
        @note this
        box[d * 2] { delay[s + durationof({ x $0; })] $1; ms(1, 2, d / 5ns) $0, $1; }
        #pragma braket unitary([[0, -1im], [1im, 0]]) $1
        #pragma braket result probability
        measure $1 -> c[a[0][1]];
        """);
  }

  @Test
  void inputs() {
    String text = "OPENQASM 3; input array[float, 2] a; input uint[4] n; qubit q; rx(a[1] * n) q;";
    Fuzzer.of(List.of("{0.5, -pi / 4};3", "{1e-3, sqrt(2)};0b11"))
        .run(
            bytes -> {
              String[] values = (new String(bytes, UTF_8) + ";").split(";", -1);
              run(Circuit.parse("fuzzed", text, Map.of("a", values[0], "n", values[1]), LIMITS));
            });
  }

  @Test
  void qsim() {
    fuzz("3\n0 h 0 # note\n1 c 0 rx 1 -0.5\n2 fs 1 2 1e-1 .2\n3 m 0 2\n4 x_1_2 0\n5 p 1\n");
  }

  private static void fuzz(String... samples) {
    Fuzzer.of(List.of(samples))
        .run(
            bytes -> {
              try {
                run(
                    Circuit.parse(
                        "fuzzed", SourceText.of("fuzzed", bytes).verbatim(), Map.of(), LIMITS));
              } catch (RefusalException refusal) {
                assertThat(refusal.getMessage()).startsWith("fuzzed:");
                throw refusal;
              }
            });
  }

  private static void run(Circuit circuit) {
    if (circuit.simulatedQubits() <= MOST_QUBITS) {
      assertThat(Runs.counts(circuit, 3).values().stream().mapToLong(n -> n).sum()).isEqualTo(3);
    }
  }
}
