package io.sparket.library.circuit;

import static io.sparket.library.circuit.Runs.counts;
import static io.sparket.library.circuit.Runs.qasm3;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.ReadLimits;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The types and expressions of OpenQASM 3, against values worked out from its specification. */
class ClassicalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1/2;                              0
          1.0/2;                            0.5
          -7/2;                             -3
          -7%4;                             -3
          2^3;                              1
          2**-1;                            0.5
          -1.5**2;                          -2.25
          2**3**0;                          2
          1+1<<1>>1;                        2
          6&3|1;                            3
          1<2==true;                        1
          0x1F-0o17-0b1110;                 2
          1_000/500+1_0.0e-1;               3
          1.5D-1;                           0.15
          tau/π+log(euler);                 3
          arccos(0)+arcsin(1)-4*arctan(1);  0
          floor(1.7)+ceiling(0.2)+abs(-1);  3
          mod(7,4)-pow(2,1);                1
          popcount("0111");                 3
          int(2.9)+int(-1.9);               1
          int[2]("11");                     -1
          uint[2]("11");                    3
          uint[2](6);                       2
          uint[3](rotl("100",1));           1
          uint[3](rotr("100",1));           2
          uint[2](~"10");                   1
          uint[4](5)[0:1];                  1
          bool(2)+!1;                       1
          real((1+2im)*(1-1im));            3
          imag(exp(pi/2*1im))+imag(sqrt(-4+0im)); 3
          300ns/0.2us;                      1.5
          angle[2](1.5);                    1.5707963267948966
          angle[4](-pi/2)*3;                1.5707963267948966
          angle[3](pi/4)<<1;                1.5707963267948966
          angle[8](pi)/angle[8](pi/2);      2
          angle(7.0)+angle[2]("00");        0.7168146928204138
          (float[32](0.1)-0.1)*1e9;         1.4901161138336505
          (2**200+1)%4;                     1
          """)
  void expressionsHaveTheirValuesAsConstantsAndAsTheyRun(String expression, double value) {
    String running = expression.replaceAll("(?<![\\w.\"\\[:])(?<![eD]-)2(?![\\w.\"])", "two");
    for (String statements :
        List.of("p(" + expression + ") q;", "int two = 2; p(" + running + ") q;")) {
      Circuit circuit = qasm3("qubit q; x q;" + statements);
      assertThat(Runs.state(circuit).get(1).arg()).as(statements).isCloseTo(value, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      textBlock =
          """
          r = "0011";                                                                   $ 0011
          r[0] = 1; r[-1] = true;                                                       $ 1001
          r[1:2] = "01";                                                                $ 0010
          r[{3, 0}] = "01";                                                             $ 1000
          r[3:-1:0] = "0001";                                                           $ 1000
          r = "0001"; r <<= 2; r |= "0001"; r ^= 1;                                     $ 0100
          uint[4] n = 15; n += 3; r = n;                                                $ 0010
          int[4] n = 7; n += 1; r[0] = n < 0;                                           $ 0001
          uint[4] n; n[2] = 1; r = n;                                                   $ 0100
          angle[4] a = pi; a /= 4; r = a;                                               $ 0010
          let ends = r[3] ++ r[0]; ends = "01"; let low = r[0:1]; low[1] = 1;           $ 1010
          array[int, 2, 2] a = {{1, 2}, {3, 4}}; a[0] = a[1]; a[1, 0] = 9; r = a[0][0]; $ 0011
          array[int, 2] a = {1, 2}; array[int, 4] b = a ++ a; r = b[3] + sizeof(b);     $ 0110
          array[int, 3] a = {1, 2, 3}; a[1:2] = a[0:1]; r = a[2];                       $ 0010
          int n; for int i in [1:4] n += i; r = n;                                      $ 1010
          for int i in [3:-2:0] r[i] = 1;                                               $ 1010
          for i in {0, 2} { r[i] = 1; } for int i in [1:0] r[9] = 1;                    $ 0101
          int n; for bit b in "1101" n += b; r = n;                                     $ 0011
          for int i in [0:3] { if (i == 1) continue; if (i == 3) break; r[i] = 1; }     $ 0101
          for int i in [0:3] { bit fresh; r[i] = fresh; fresh = 1; }                    $ 0000
          int n; while (n < 5) { n += 2; } r = n;                                       $ 0110
          int n = 2; if (n == 0) r = 1; else if (n == 2) r = 2; else r = 3;             $ 0010
          const int n = 4; if (n > 4) r[n] = 1; else if (n == 4) r = 1; else r = 1/0;   $ 0001
          int n = 2; switch (n) { case 0 { r = 1; } case 1, 2 { r = 2; } default { } }  $ 0010
          switch (7) { default { r = 5; } case 1 { r = 1; } }                           $ 0101
          int n = 1; { int n = 2; n += 1; } r = n;                                      $ 0001
          r = 1; end; r = 2;                                                            $ 0001
          def f(int n) -> int { if (n < 2) return 1; return n * f(n - 1); } r = f(3);   $ 0110
          def f(int n) { n = 5; } int m = 1; f(m); r = m;                               $ 0001
          def f(bit[4] b) -> bit[4] { b[0] = !b[0]; return b; } for int i in [0:1] r = f("0000"); $ 0001
          def f(mutable array[int, #dim=1] a) { a[0] = sizeof(a); } array[int, 3] b; f(b); r = b[0]; $ 0011
          def f(int i) -> bool { r[i] = 1; return true; } bool b = r[0] && f(1) || f(2) || f(3); $ 0100
          """)
  void statementsGiveTheirBits(String statements, String key) {
    Circuit circuit = qasm3("qubit q; output bit[4] r;" + statements);
    assertThat(counts(circuit, 2)).containsOnlyKeys(key);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      textBlock =
          """
          ry(1/2) q;                            $ 4:5: integer division makes this zero
          rz(pi - arccos(3/5)) q;               $ integer division makes this zero
          pow(1/2) @ x q;                       $ integer division makes this zero
          float t = 3/2;                        $ integer division drops a remainder
          gate g(t) a { rx(1/2*t) a; }          $ integer division makes this zero
          for int i in [1:9] rx(i/16) q;        $ integer division makes this zero
          rx(2^3) q;                            $ exclusive or
          bit[2] c; if (int[2](c) == 3) x q;    $ Cast to uint
          output float f;                       $ do not show this output
          '#pragma braket result state_vector'  $ pragma is ignored
          """)
  void likelySlipsGetOneWarning(String statements, String warning) {
    assertThat(qasm3("qubit q;\n" + statements).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @Test
  void intendedIntegerDivisionGetsNoWarning() {
    String text = "qubit q; array[float, 2] t; int n = 5/2; rx(t[1/2] + int(7/2) + 4/2 + pi/2) q;";
    assertThat(qasm3(text).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      textBlock =
          """
          float[64]       $ 1/2      $ v         $ 0.5
          angle           $ pi/4     $ v         $ 0.7853981633974483
          int             $ -2       $ v         $ -2
          uint[8]         $ 3.0      $ v         $ 3
          bool            $ true     $ v         $ 1
          bit[4]          $ 0010     $ uint(v)   $ 2
          array[float, 2] $ {1, 2.5} $ v[1]      $ 2.5
          """)
  void inputsTakeTheirValues(String type, String text, String angle, double value) {
    Circuit circuit =
        withInputs("input " + type + " v; qubit q; x q; p(" + angle + ") q;", Map.of("v", text));
    assertThat(Runs.state(circuit).get(1).arg()).isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          input float theta; $ thta  $ 1     $ Give it with `input` theta=VALUE. Given, and not yet used: thta
          int n;             $ n     $ 1     $ the circuit has no input 'n'
          input int n;       $ n     $ 0.5   $ cannot hold this value
          input uint[2] n;   $ n     $ 4     $ cannot hold this value
          input bool b;      $ b     $ 2     $ cannot hold this value
          input bit[3] b;    $ b     $ 01    $ expected 3 bits but found 2 bits
          input float t;     $ t     $ 0,5   $ `input` t:1:2: expected the end of the value
          input float t;     $ t     $ half  $ 'half' is not declared
          input int n; n = 2; $ n    $ 1     $ is an input
          """)
  void wrongInputsAreRefused(String statements, String name, String text, String cause) {
    assertThatThrownBy(() -> withInputs(statements + "qubit q;", Map.of(name, text)))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(cause);
  }

  private static Circuit withInputs(String statements, Map<String, String> inputs) {
    return Circuit.parse("test", "OPENQASM 3;" + statements, inputs, ReadLimits.defaults());
  }
}
