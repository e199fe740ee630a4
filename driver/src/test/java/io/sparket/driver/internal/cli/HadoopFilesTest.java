package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.testing.TestHdfs;
import io.sparket.library.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Inputs and outputs on a real HDFS. */
class HadoopFilesTest {
  @RegisterExtension static final TestHdfs HDFS = new TestHdfs();

  private static MiniDFSCluster hdfs;
  private static String root;

  @BeforeAll
  static void start() {
    hdfs = HDFS.cluster();
    root = hdfs.getURI().toString();
  }

  private static String put(String name, String text) throws IOException {
    try (OutputStream out = hdfs.getFileSystem().create(new org.apache.hadoop.fs.Path(name))) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return root + name;
  }

  @Test
  void aJobReadsItsCircuitIncludesAndObservableThereAndReplacesItsOutput() throws IOException {
    put("/a job/lib/flip.inc", "gate flip a { U(pi,0,pi) a; }");
    String circuit =
        put("/a job/c.qasm", "OPENQASM 2.0; include \"./lib/flip.inc\"; qreg q[2]; flip q[1];");
    String operator = put("/a job/z.txt", "2 [Z1] + 0.5 [Z0]");
    String output = put("/a job/out/r.json", "old");
    Invocation done = Invocation.of("run", circuit, "--observable", operator, "--output", output);
    assertThat(done.exitCode()).as(done.err()).isZero();
    org.apache.hadoop.fs.Path written = new org.apache.hadoop.fs.Path(output);
    try (InputStream in = hdfs.getFileSystem().open(written)) {
      JsonNode result = new ObjectMapper().readTree(in);
      assertThat(result.get("expectations").get(operator).asDouble()).isEqualTo(-1.5);
    }
    assertThat(hdfs.getFileSystem().listStatus(written.getParent()))
        .extracting(FileStatus::getPath)
        .containsExactly(written);
  }

  @Test
  void refusalsShowTheUri() throws IOException {
    String good = put("/bad/good.qasm", "OPENQASM 2.0; qreg q[1];");
    String broken = put("/bad/broken.qasm", "OPENQASM 2.0;\nqreg q[1];\nnothing q;");
    String loop = put("/bad/loop.qasm", "OPENQASM 2.0;\ninclude \"../bad/loop.qasm\";");
    Invocation.of("run", broken).assertRefused(broken + ":3:");
    Invocation.of("run", loop).assertRefused(loop + ":2:");
    Invocation.of("run", root + "/absent").assertRefused(root + "/absent: no such file");
    Invocation.of("run", root + "/bad").assertRefused(root + "/bad: this is a folder");
    Invocation.of("run", "nosuch://host/c.qasm").assertRefused("nosuch://host/c.qasm", "scheme");
    Invocation.of("run", good, "--output", root + "/bad/./good.qasm").assertRefused("an input");
    Invocation.of("run", good, "--output", root + "/bad").assertRefused("a folder");
    Invocation.of("run", good, "--output", good + "/below").assertRefused(good + "/below");
  }

  @Test
  void settingsNameTheDefaultHost() throws IOException {
    put("/plain.qasm", "OPENQASM 2.0; qreg q[3];");
    Invocation plan =
        Invocation.of(
            "plan", "run", "hdfs:///plain.qasm", "--conf", "spark.hadoop.fs.defaultFS=" + root);
    assertThat(plan.out()).as(plan.err()).containsPattern("qubits +3");
  }

  @Test
  void onlyAStateWithNoSchemeIsOnTheDefaultFileSystem() throws IOException {
    put("/default/file", "four");
    FileLayer files =
        SerializationUtils.clone(new FileLayer(Map.of("spark.hadoop.fs.defaultFS", root)));

    Location state = SerializationUtils.clone(files.location("/default/file"));

    assertThat(state.open(1)).hasContent("our");
    assertThat(files.source("/default/file").kind()).isEqualTo(Source.Kind.ABSENT);
    assertThat(files.output("/default/file").uri()).isEqualTo("file:/default/file");
    assertThat(files.location("file:///default/file").status()).isEmpty();
    assertThat(new FileLayer(Map.of()).location("/default/file").status()).isEmpty();
  }
}
