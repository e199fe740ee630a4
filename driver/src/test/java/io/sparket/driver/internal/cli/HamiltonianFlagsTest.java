package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HamiltonianFlagsTest {
  private static final String FLIP_QUBIT_0 =
      "OPENQASM 2.0; include \"qelib1.inc\"; qreg q[2]; x q[0];";

  @TempDir Path folder;

  private Invocation run(String flags) throws IOException {
    Files.writeString(folder.resolve("o.json"), "{\"a\": {\"IZ\": 1}, \"b\": {\"IZ\": 3}}");
    return Invocation.on(folder, "run", FLIP_QUBIT_0, "--format json " + flags);
  }

  private double[] expectations(String flags) throws IOException {
    return run(flags)
        .json()
        .get("expectations")
        .valueStream()
        .mapToDouble(JsonNode::asDouble)
        .toArray();
  }

  @Test
  void theKeyOfANameWinsOverTheFlag() throws IOException {
    run("--observable @o.json").assertRefused("'a', 'b'", "--key");
    assertThat(expectations("--key a --observable @o.json --observable @o.json#b"))
        .containsExactly(-1, -3);
  }

  @Test
  void theLabelOrderAppliesToObservables() throws IOException {
    assertThat(expectations("--label-order left --observable @o.json --key b")).containsExactly(3);
  }

  @Test
  void aModelServesAsAnObservable() throws IOException {
    assertThat(expectations("--observable ising:sites=2,J=5")).containsExactly(5);
    run("--observable isng:sites=2").assertRefused("Did you mean 'ising'?");
  }

  @Test
  void aLimitIsChangedByItsName() throws IOException {
    run("--limit nesting=1 --observable @o.json#a --limit terms=9")
        .assertRefused("--limit nesting=");
    run("--limit nest=1 --observable @o.json#a").assertRefused("Did you mean 'nesting'?");
  }
}
