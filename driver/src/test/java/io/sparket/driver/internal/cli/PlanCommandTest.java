package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.sparket.driver.internal.spark.NoSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(NoSpark.class)
class PlanCommandTest {
  private static final double GIB = 1L << 30;

  @TempDir Path folder;

  /** Layers of rotations and a ring of CZ, which conserve nothing. */
  private static String circuit(int qubits, int layers) {
    StringBuilder text = new StringBuilder("OPENQASM 2.0; include \"qelib1.inc\";");
    text.append("qreg q[%d]; creg c[%<d];\n".formatted(qubits));
    for (int layer = 0; layer < layers; layer++) {
      text.append("ry(0.%d) q;\n".formatted(layer + 3));
      for (int i = 0; i < qubits; i++) {
        text.append("cz q[%d],q[%d];\n".formatted(i, (i + 1 + 4 * layer % 9) % qubits));
      }
    }
    return text.toString();
  }

  private Invocation invoke(String verbs, String text, String flags) throws IOException {
    List<String> args = new ArrayList<>(List.of(verbs.split(" ")));
    args.add(Files.writeString(folder.resolve("my input"), text).toString());
    args.addAll(List.of(flags.split(" ")));
    return Invocation.of(args.toArray(String[]::new));
  }

  private JsonNode plan(String text, String flags) throws IOException {
    return invoke("plan run", text, flags + " --format json").json();
  }

  private JsonNode assertPlanEqualsRun(String verb, String text, String flags) throws IOException {
    JsonNode plan = invoke("plan " + verb, text, flags + " --format json").json();
    ObjectNode run = (ObjectNode) invoke(verb, text, flags + " --format json").json().get("stats");
    assertThat(plan.get("stats")).isEqualTo(run.without("simulationSeconds"));
    return plan;
  }

  @ParameterizedTest
  @ValueSource(strings = {"--shots 100", "--observe X3 --precision single", "--top 3 --threads 1"})
  void aPlanHasTheStatsOfARunInThisProcess(String flags) throws IOException {
    JsonNode plan = assertPlanEqualsRun("run", circuit(18, 3), flags);
    assertThat(plan.get("stats").get("passes").asInt()).isPositive();
    assertThat(plan.get("diskBytes").asLong()).isZero();
  }

  @Test
  void aPlanHasTheStatsOfARunOnSpark() throws IOException {
    JsonNode plan = assertPlanEqualsRun("run", circuit(14, 12), "--partitions 4 --observe X13");
    long exchanges = plan.get("stats").get("exchanges").asLong();
    assertThat(exchanges).isGreaterThan(1);
    assertThat(plan.get("stateBytes").asLong()).isEqualTo(16 << 14);
    assertThat(plan.get("diskBytes").asLong()).isEqualTo(2 * 16 << 14);
    assertThat(plan.get("shuffledBytes").asLong()).isEqualTo(exchanges * 16 << 14);
  }

  @Test
  void anEvolutionIsPlannedWithThePartitionsThatARunChooses() throws IOException {
    StringBuilder chain = new StringBuilder("0.3 [X0]");
    for (int i = 1; i < 10; i++) {
      chain.append(" +\n1 [Z%d Z%d] +\n0.7 [X%<d]".formatted(i - 1, i));
    }
    assertPlanEqualsRun(
        "evolve", chain.toString(), "--time -1 --steps 3 --energy --master local[2]");
  }

  @Test
  void fiftyQubitsArePlannedForAClusterThatHoldsThem() throws IOException {
    JsonNode plan = plan(circuit(50, 3), "--shots 1000000000");
    assertThat(plan.get("stateBytes").asDouble()).isEqualTo(0x1p54);
    assertThat(plan.get("diskBytes").asDouble()).isEqualTo(0x1p55);
    assertThat(plan.get("executors").asDouble() * plan.get("executorMemoryBytes").asDouble())
        .isGreaterThan(0x1p54);
    assertThat(plan.get("stats").get("exchanges").asInt()).isPositive();
    assertThat(plan.get("notes").toString()).contains("does not fit this machine");
  }

  @Test
  void theSubmitLineCarriesTheClusterAndTheJobAndWritesNothing() throws IOException {
    Path earlier = Files.writeString(folder.resolve("out.json"), "results");
    JsonNode plan =
        plan(
            circuit(40, 2),
            "--executors 128 --executor-cores=32 --executor-memory 200g --master yarn --threads=3"
                + " --conf spark.yarn.queue=it's --shots 5 --output "
                + earlier);
    int partitions = plan.get("stats").get("partitions").asInt();
    int threads = plan.get("threadsPerTask").asInt();
    assertThat(0x1p44 / partitions * (32 / threads))
        .isEqualTo(plan.get("memoryBytes").asDouble())
        .isLessThan(200 * GIB);
    assertThat(0x1p44 / partitions / partitions).as("a shuffle block").isGreaterThan(1e6);
    assertThat(plan.get("sparkSubmit").asText())
        .startsWith("spark-submit --master yarn --executor-cores 32 --executor-memory 200g ")
        .contains("--conf 'spark.yarn.queue=it'\\''s'", "--conf spark.executor.instances=128")
        .contains("--conf spark.task.cpus=" + threads)
        .endsWith(
            "sparket.jar run '%s/my input' --shots 5 --output %s --format json --partitions %d"
                .formatted(folder, earlier, partitions));
    assertThat(earlier).hasContent("results");
  }

  @Test
  void aStateThatStaysSmallNeedsLittleHoweverWideTheRegister() throws IOException {
    JsonNode plan = plan("OPENQASM 2.0; qreg q[50]; U(1,2,3) q[0]; CX q[0],q[49];", "--top 2");
    assertThat(plan.get("stateBytes").asLong()).isEqualTo(32);
    assertThat(plan.get("stats").get("engine").asText()).isEqualTo("local");
  }

  @Test
  void aJobThatMeasuresAlongTheWaySaysSo() throws IOException {
    String rounds = "measure q[0] -> c[0]; reset q[0]; ry(1) q;".repeat(40);
    assertThat(invoke("plan run", circuit(36, 1) + rounds, "--shots 100000 --executors 8").out())
        .contains("one history", "1 TiB", "--master \"$MASTER\"", "spark.cores.max=128");
  }

  @Test
  void whatCannotBePlannedIsRefused() throws IOException {
    invoke("plan run", circuit(40, 1), "--executor-memory 8g --partitions 16")
        .assertRefused("16 TiB", "--partitions 4096");
    invoke("plan run", circuit(12, 1), "--executors 0").assertRefused("--executors", "at least 1");
    invoke("plan run", circuit(12, 1), "--executor-memory 3").assertRefused("such as 512m");
    invoke("plan run", circuit(12, 1), "--shot 3").assertRefused("--shots", "sparket run --help");
    invoke("plan example", "", "--seed 1").assertRefused("sparket plan run FILE");
    Invocation.of("plan").assertRefused("sparket plan run FILE");
  }
}
