package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CircuitInputsTest {
  private static final String ROTATIONS =
      "OPENQASM 3; input float theta; input int n; qubit q; for int i in [1:n] ry(theta) q;";

  @TempDir Path folder;

  @Test
  void inputsAreSetByName() throws IOException {
    String flags = "--input n=9 --input theta=1/4 --input n=3 --observe Z0 --format json";
    assertThat(run(ROTATIONS, flags).json().at("/expectations/Z0").asDouble())
        .isCloseTo(Math.cos(0.75), within(1e-12));
  }

  @Test
  void wrongInputsAreRefused() throws IOException {
    run(ROTATIONS, "--input theta=1").assertRefused("input 'n' has no value", "--input n=VALUE");
    run(ROTATIONS, "--input theta").assertRefused("--input takes NAME=VALUE");
    run("1\n0 h 0", "--input n=1").assertRefused("the circuit has no input 'n'");
  }

  @Test
  void theLimitFlagReachesTheCircuit() throws IOException {
    run(ROTATIONS, "--input theta=1 --input n=11 --limit loop-turns=10")
        .assertRefused("this loop turns too often", "--limit loop-turns=");
  }

  @Test
  void warningsGoToStandardError() throws IOException {
    Invocation result = run("OPENQASM 3; qubit q; ry(1/2) q;", "--observe Z0 --format json");
    assertThat(result.err()).contains("warning", "integer division makes this zero");
    assertThat(result.json().at("/expectations/Z0").asDouble()).isCloseTo(1, within(1e-12));
  }

  @Test
  void theExampleFindsItsPhase() throws IOException {
    Invocation result =
        Invocation.of(
            "run", "../examples/phase-estimation.qasm", "--input=turns=5/16", "--format=json");
    assertThat(result.json().get("counts").fieldNames()).toIterable().containsExactly("0101");
  }

  private Invocation run(String text, String flags) throws IOException {
    return Invocation.on(folder, "run", text, flags);
  }
}
