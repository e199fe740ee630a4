package io.sparket.driver.internal.cli;

import static io.sparket.driver.internal.cli.Sweeps.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.sparket.driver.internal.spark.TestSpark;
import io.sparket.driver.testing.TestHdfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();
  @RegisterExtension static final TestHdfs HDFS = new TestHdfs();

  /** Free spins, which precess: Z = cos 2ht. */
  private static final String PRECESSION =
      """
      verb: evolve
      hamiltonian: ising
      model: {sites: 4, J: 0}
      steps: 4
      every: 2
      observe: Z0
      grid:
        model.h: {from: 0.1, to: 0.3, step: 0.1}
        time: [1, 2]
      """;

  @TempDir Path folder;
  private Sweeps sweeps;

  @BeforeEach
  void start() {
    sweeps = new Sweeps(folder);
  }

  private void assertPrecession() throws IOException {
    List<Map<String, String>> rows = sweeps.rows("expectation");
    assertThat(rows.stream().map(row -> row.get("model_h") + " " + row.get("time")).distinct())
        .containsExactly("0.1 1.0", "0.1 2.0", "0.2 1.0", "0.2 2.0", "0.3 1.0", "0.3 2.0");
    assertThat(rows).anyMatch(row -> row.get("t").equals("0.5"));
    for (Map<String, String> row : rows) {
      double time = number(row, row.get("t").isEmpty() ? "time" : "t");
      assertThat(number(row, "value"))
          .isCloseTo(Math.cos(2 * number(row, "model_h") * time), within(1e-12));
    }
  }

  @Test
  void aGridGivesTheClosedFormInCsvAndInParquet() throws IOException {
    JsonNode summary = sweeps.run(PRECESSION, "--plot", sweeps.out("plot.svg").toString()).json();
    assertPrecession();
    assertThat(summary.at("/stats/largePoints").asInt()).isZero();
    assertThat(sweeps.out("spec.yaml")).hasContent(PRECESSION);
    assertThat(sweeps.out("sweep.json")).content().contains("\"seed\" : " + summary.get("seed"));
    assertThat(sweeps.out("plot.svg")).content().contains(">h = 0.3, time = 2<");

    Dataset<Row> parquet = SPARK.session().read().parquet(sweeps.out("results.parquet").toString());
    Dataset<Row> csv =
        SPARK
            .session()
            .read()
            .schema(parquet.schema())
            .option("header", true)
            .csv(sweeps.out("results.csv").toString());
    assertThat(parquet.schema().simpleString())
        .startsWith("struct<point:bigint,model_h:double,time:double,seed:bigint,quantity:string");
    assertThat(parquet.collectAsList())
        .hasSize(summary.get("rows").asInt())
        .isEqualTo(csv.collectAsList());
  }

  @Test
  void partitionsRunEveryPointDistributedInItsOwnPrecision() throws IOException {
    String spec =
        "{verb: evolve, hamiltonian: 'ising:sites=4,J=0', time: 1, steps: 2, observe: Z0,"
            + " grid: {precision: [single, double]}}";
    sweeps.run(spec, "--precision", "double").assertRefused("both the spec and --precision");
    JsonNode summary = sweeps.run(spec, "--partitions", "2").json();
    assertThat(summary.at("/stats/largePoints").asInt()).isEqualTo(2);
    List<Map<String, String>> rows = sweeps.rows("expectation");
    assertThat(Math.abs(number(rows.get(0), "value") - Math.cos(2))).isBetween(1e-11, 1e-6);
    assertThat(number(rows.get(1), "value")).isCloseTo(Math.cos(2), within(1e-12));
  }

  @Test
  void aPointTooLargeForATaskWaitsForItsTurn() throws IOException {
    String spec =
        "{verb: evolve, hamiltonian: 'ising:J=0', time: 1, steps: 1, observe: Z0,"
            + " grid: {model.sites: [2, 21, 3]}}";
    TestSpark.stopShared();
    JsonNode summary = sweeps.run(spec, "--master", "local[128]").json();
    assertThat(summary.at("/stats/largePoints").asInt()).isEqualTo(1);
    assertThat(sweeps.rows("expectation"))
        .hasSize(3)
        .allSatisfy(row -> assertThat(number(row, "value")).isCloseTo(Math.cos(2), within(1e-12)));
  }

  @Test
  void aPointIsItsVerbWithTheSeedOfItsRow() throws IOException {
    Files.writeString(folder.resolve("gates.inc"), "include\u00a0/* nested */ \"it's.inc\";");
    Files.writeString(folder.resolve("it's.inc"), "gate turn(a) q { ry(a) q; }");
    Path circuit = Files.createDirectory(folder.resolve("circuits")).resolve("turn.qasm");
    Files.writeString(
        circuit,
        "OPENQASM 3; include \"stdgates.inc\"; include \"../gates.inc\";"
            + " input float theta; qubit q; bit c; turn(theta) q; c = measure q;");
    String spec =
        "{verb: run, circuit: circuits/turn.qasm, shots: 1000, seed: 3,"
            + " grid: {input.theta: [1, pi/2], repeat: [1, 2]}}";
    sweeps.run(spec).json();

    List<Map<String, String>> rows = sweeps.rows("count");
    assertThat(rows.stream().map(row -> row.get("seed")).distinct()).hasSize(4);
    for (Map<String, String> row : rows) {
      String flags = " --shots 1000 --format json --seed " + row.get("seed");
      String line = "run " + circuit + " --input theta=" + row.get("input_theta") + flags;
      JsonNode counts = Invocation.of(line.split(" ")).json().get("counts");
      assertThat(number(row, "value")).isEqualTo(counts.get(row.get("key")).asDouble());
    }

    Files.writeString(folder.resolve("it's.inc"), "gate turn(a) q { rx(a) q; }");
    sweeps.run(spec).assertRefused("from before circuits/turn.qasm changed");
  }

  @Test
  void aFailingPointCostsNoOtherAndCanBeMended() throws IOException {
    Files.writeString(folder.resolve("=1+1.txt"), "3 [X0] + 4 [Z0]");
    Files.writeString(folder.resolve("broken.txt"), "1 [Q0]");
    String spec =
        "{verb: ground, observable: =1+1.txt, list: [{hamiltonian: broken.txt},"
            + " {hamiltonian: =1+1.txt}, {hamiltonian: missing.txt}]}";
    Invocation first = sweeps.run(spec);
    assertThat(first.exitCode()).as(first.err()).isEqualTo(1);
    assertThat(first.err()).contains("point 0 failed: broken.txt:1", "point 2 failed: missing.txt");
    assertThat(sweeps.rows("failure"))
        .extracting(row -> row.get("point"))
        .containsExactly("0", "2");
    Map<String, String> observed = sweeps.rows("expectation").get(0);
    assertThat(observed)
        .containsEntry("key", "'=1+1.txt")
        .containsEntry("hamiltonian", "'=1+1.txt");

    Files.writeString(folder.resolve("broken.txt"), "1 [X0]");
    Files.writeString(folder.resolve("missing.txt"), "2 [Y0]");
    assertThat(sweeps.run(spec).json().at("/stats/reusedPoints").asInt()).isEqualTo(1);
    assertThat(sweeps.rows("energy").stream().mapToDouble(row -> number(row, "value")).toArray())
        .containsExactly(new double[] {-1, -5, -2}, within(1e-8));
  }

  @Test
  void eachPointSavesItsOwnStateWhichAnotherSweepLoads() throws IOException {
    String start = "{verb: evolve, hamiltonian: 'ising:sites=2,J=0', steps: 1, observe: Z0, ";
    sweeps.run(start + "save-state: state.npy, grid: {time: [0.1, 0.2]}}").json();
    Sweeps next = new Sweeps(Files.createDirectory(folder.resolve("next")));
    next.run(start + "time: 1, grid: {load-state: [../state-0.npy, ../state-1.npy]}}").json();
    assertThat(next.rows("expectation").stream().mapToDouble(row -> number(row, "value")).toArray())
        .containsExactly(new double[] {Math.cos(2.2), Math.cos(2.4)}, within(1e-12));
  }

  @Test
  void aPointKnowsItsCheckpointThoughItsInputsAreNewCopies() throws IOException {
    Files.writeString(folder.resolve("z.txt"), "1 [Z0]");
    String spec =
        "{verb: evolve, hamiltonian: 'ising:sites=2', time: 1, steps: 2, observable: z.txt,"
            + " checkpoint: kept, checkpoint-every: 0ms}";
    sweeps.run(spec).json();
    String csv = sweeps.csv();
    assertThat(folder.resolve("kept-0")).isNotEmptyDirectory();
    Files.delete(sweeps.journals().get(0));
    sweeps.run(spec).json();
    assertThat(sweeps.csv()).isEqualTo(csv);
  }

  @Test
  void theExampleShowsEachOrdersRate() throws IOException {
    sweeps.run(Files.readString(Path.of("../examples/trotter-error.yaml"))).json();
    List<Map<String, String>> errors =
        sweeps.rows("method").stream()
            .filter(row -> row.get("key").equals("error") && row.get("steps").matches("32|64"))
            .toList();
    assertThat(errors).hasSize(6);
    for (int i = 0; i < errors.size(); i += 2) {
      double gain = number(errors.get(i), "value") / number(errors.get(i + 1), "value");
      assertThat(Math.log(gain) / Math.log(2))
          .isCloseTo(number(errors.get(i), "order"), within(0.1));
    }
  }

  @Test
  void theLongerExamplesPassEveryCheckBeforeTheFolders() throws IOException {
    Files.createFile(sweeps.out(""));
    for (String name : List.of("ising-sweep.yaml", "heisenberg-disorder.yaml")) {
      sweeps.run(Files.readString(Path.of("../examples", name))).assertRefused("this is a file");
    }
  }

  @Test
  void theFolderCanBeOnHdfs() throws IOException {
    String[] flags = {"--output", HDFS.newFolder(), "--format", "csv"};
    Invocation first = sweeps.run(PRECESSION, flags);
    assertThat(sweeps.run(PRECESSION, flags).out()).isEqualTo(first.out());
    Files.createDirectory(sweeps.out(""));
    Files.writeString(sweeps.out("results.csv"), first.out());
    assertPrecession();
  }
}
