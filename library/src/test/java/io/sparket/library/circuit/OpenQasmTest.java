package io.sparket.library.circuit;

import static io.sparket.library.circuit.Runs.counts;
import static io.sparket.library.circuit.Runs.qasm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.RefusalException;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenQasmTest {
  @ParameterizedTest
  @CsvSource({
    "1+2*0.5, 2",
    "1/2, 0.5",
    "3-1-1, 1",
    "8/4/2, 1",
    "-1.5^2, -2.25",
    "2^-1, 0.5",
    "2^3^0, 2",
    "2*-0.75, -1.5",
    "--+1, 1",
    "(1+2)*.5, 1.5",
    "1.e0+25E-2, 1.25",
    "π/pi, 1",
    "−1.5D0**2, -2.25",
    "1++1, 2",
    "sin(pi/6)+cos(0)+tan(pi/4), 2.5",
    "ln(exp(2))/sqrt(16), 0.5",
    "(asin(1)+acos(0)+4*atan(1))/pi, 2"
  })
  void expressionsHaveTheirUsualValues(String expression, double value) {
    String symbolic = expression.replaceAll("(?<![\\w.-])1(?![\\w.])", "one");
    for (String statements :
        new String[] {
          "p(" + expression + ") q;", "gate g(one) a { p(" + symbolic + ") a; } g(1) q;"
        }) {
      Circuit circuit = qasm("qreg q[1];" + statements).withInitialState(1);
      assertThat(Runs.state(circuit).get(1).arg()).isCloseTo(value, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          qreg a[2]; qreg b[2]; x a[0]; cx a, b;                                        | 0101
          qreg a[1]; qreg b[3]; x a; cx a[0], b;                                        | 1111
          qreg q[2]; gate f() a,b { x b; barrier a,b; } gate g a,b { f b,a; } g q[0],q[1]; | 01
          qreg q[2]; gate swap a,b { x a; } swap q[0],q[1];                             | 01
          qreg q[2]; gate ecr a,b { x b; } gate rzx(t) a,b { ecr a,b; } rzx(1) q[0],q[1]; | 10
          qreg q[1]; opaque delay(t) a; opaque unused a; delay(100) q; x q;             | 1
          qreg x[1]; creg z[1]; x x; z x; measure x -> z;                               | 1
          qreg q[1]; qreg none[0]; creg e[0]; creg c[1]; h none; x q; measure q -> c;   | 1
          qreg q[2]; creg a[2]; creg b[3]; x q[0]; measure q[0] -> a[1];                | 000 10
          qreg q[2]; creg c[2]; x q[1]; measure q->c; if(c==2) x q; measure q->c;       | 01
          qreg q[2]; creg c[2]; x q[1]; measure q->c; if(c==6) x q; measure q->c;       | 10
          qreg q[2]; creg c[2]; x q[1]; measure q->c; if(c!=0) reset q; measure q->c;   | 00
          qreg q[2]; creg c[2]; x q[1]; measure q->c; if(c[1]==1) x q[0]; measure q->c; | 11
          qreg q[2]; creg c[2]; x q; if(c==0) measure q->c;                             | 11
          qreg q[1]; /* x q; */ barrier; ; gate g(θ) α { rx(θ) α; } g(pi) q; // x q;    | 1
          """)
  void statementsGiveTheirOutcome(String statements, String key) {
    assertThat(counts(qasm(statements), 10)).containsOnlyKeys(key);
  }

  @Test
  void conditionsReadRegistersOfAnyWidth() {
    String condition = "if(c==" + BigInteger.ONE.shiftLeft(200) + ") x q[1];";
    Circuit circuit =
        qasm(
            "qreg q[2]; creg c[201]; x q[0]; measure q[0]->c[200];"
                + condition
                + "measure q[1]->c[0];");
    assertThat(counts(circuit, 3)).containsOnlyKeys("1" + "0".repeat(199) + "1");
  }

  @Test
  void headerAndIncludeMayBeLeftOut() {
    assertThat(counts(Circuit.parse("bare", "qreg q[1]; x q;"), 1)).containsOnlyKeys("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cx q[1],q[1];                  | 4:9: qubit 'q[1]' is given twice
          cx q,q[1];                     | qubit 'q[1]' is given twice
          h q[2];                        | 4:5: the index is out of range
          h q[99999999999999999999];     | out of range
          h q[0.5];                      | expected a whole number
          h r[0];                        | register 'r' is not declared
          h c[0];                        | does not hold qubits
          H q[0];                        | Did you mean 'h'?
          mesaure q -> c;                | Did you mean 'measure'?
          rx q[0];                       | takes 1 angle and 1 qubit, but is given 0 angles
          cx q[0];                       | takes 0 angles and 2 qubits
          rx(theta) q[0];                | 'theta' is not a parameter
          rx(1/0) q[0];                  | comes to Infinity
          rx(2pi) q[0];                  | expected ')' but found 'pi'
          rx(√2) q[0];                   | U+221A
          h q[0]                         | 4:7: expected ';' but found the end of the file
          qreg r[3]; cx q,r;             | sizes 2 and 3
          measure q -> c[0];             | cannot measure 2 qubits into 1 bit
          creg q[1];                     | declared twice
          qreg r[99999999999];           | limit register-size is 65536
          qreg r[64]; h r;               | limit of 63 qubits
          gate g a {} gate g a {}        | defined twice
          gate g a { g a; }              | gate 'g' is not defined
          gate g a { x b; }              | 'b' is not a qubit of gate 'g'
          gate g a,a { }                 | listed twice
          gate g a { cx a,a; }           | given twice
          gate g a { reset a; }          | cannot stand inside
          opaque o a; o q[0];            | gate 'o' is opaque
          opaque o a; gate g a { o a; } g q; | gate 'g' uses 'o', which is opaque
          if(c==1) if(c==1) x q;         | cannot follow a condition
          /* h q;                        | never ends
          qubit[2] r;                    | OpenQASM 3
          c = measure q;                 | OpenQASM 3
          OPENQASM 3.0;                  | the version changes
          if(c==1) { x q; }              | OpenQASM 3
          if(c==1) creg d[1];            | cannot follow a condition
          cnot q[0],q[1];                | built into OpenQASM 3 only
          Rz(1) q[0];                    | hqslib1.inc
          c = add(c, c);                 | WASM
          extern [2] = add([2], [2]);    | 'extern'
          """)
  void faultsAreRefusedWithPlaceAndCause(String statement, String cause) {
    assertThatThrownBy(() -> qasm("qreg q[2]; creg c[2];\n" + statement))
        .isInstanceOf(RefusalException.class)
        .hasMessageStartingWith("test.qasm:4:")
        .hasMessageContaining(statement)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "'', empty",
    "// nothing, empty",
    "0.5 [X0 Y1], not the start of a circuit",
    "OPENQASM 2.0;, declares no qubits"
  })
  void otherFilesAreRefused(String text, String cause) {
    assertThatThrownBy(() -> Circuit.parse("other", text))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aBadAngleInsideADefinitionNamesItsLine() {
    Circuit circuit = qasm("qreg q[1];\ngate g(t) a { rx(ln(t)) a; }\ng(-1) q;");
    assertThatThrownBy(() -> counts(circuit, 1))
        .isInstanceOf(RefusalException.class)
        .hasMessageStartingWith("test.qasm:4:15: an angle of this gate comes to NaN");
  }

  @Test
  void expansionIsCountedWithoutBeingDone() {
    assertThat(qasm(chain("x a; t a;", 25, 2)).gateCount()).isEqualTo(1 << 26);
    assertThatThrownBy(() -> qasm(chain("x a;", 70, 2))).hasMessageContaining("limit");
    assertThat(counts(qasm(chain("id a;", 70, 2)), 1)).containsOnlyKeys("0");
  }

  @Test
  void deepNestingIsRefusedBeforeTheStackOverflows() {
    int depth = 20_000;
    for (String statements :
        new String[] {
          chain("x a;", depth, 1),
          "qreg q[1]; rx(" + "(".repeat(depth) + "1" + ")".repeat(depth) + ") q;",
          "qreg q[1]; rx(" + "-".repeat(depth) + "1) q;",
          "gate g(t) a { rx(t" + "+t".repeat(depth) + ") a; }"
        }) {
      assertThatThrownBy(() -> qasm(statements))
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining("limit nesting is 256");
    }
  }

  /** Returns gates that each call the one before, and a call of the last. */
  private static String chain(String firstBody, int length, int calls) {
    StringBuilder text = new StringBuilder("gate g0 a {" + firstBody + "}\n");
    for (int i = 1; i <= length; i++) {
      text.append("gate g" + i + " a {" + ("g" + (i - 1) + " a;").repeat(calls) + "}\n");
    }
    return text + "qreg q[1]; g" + length + " q;";
  }
}
