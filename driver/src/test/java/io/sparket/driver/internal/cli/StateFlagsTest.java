package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.sparket.driver.internal.spark.TestSpark;
import io.sparket.driver.internal.state.SmallDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StateFlagsTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();

  private static final String HEADER = "OPENQASM 2.0; include \"qelib1.inc\";\n";
  private static final String BELL = "qreg q[2]; h q[0]; cx q[0],q[1];";

  /** Five qubits, with three random mid-circuit outcomes. */
  static final String ADAPTIVE =
      HEADER
          + "qreg q[5]; creg m[1]; creg c[5];"
          + ("ry(0.7) q; cz q[0],q[1]; cx q[1],q[2]; rx(0.4) q; cz q[2],q[3]; cx q[3],q[4];"
                      .repeat(3)
                  + "measure q[1] -> m[0]; if (m==1) h q[4];")
              .repeat(3)
          + "h q; measure q -> c;";

  private static final String OFTEN = "--format json --checkpoint @kept --checkpoint-every 0s";

  private static final int FILES_OF_A_CHECKPOINT = 3;
  private static final String SMALL_DISK = "spark.hadoop.fs.small.impl";

  @TempDir Path folder;

  private Invocation run(String text, String flags) throws IOException {
    return Invocation.on(folder, "run", text, flags);
  }

  private static List<Path> entries(Path parent) throws IOException {
    try (Stream<Path> entries = Files.list(parent)) {
      return entries.sorted().toList();
    }
  }

  private static void damage(Path generation, String prefix) throws IOException {
    for (Path file : entries(generation)) {
      if (file.getFileName().toString().startsWith(prefix)) {
        byte[] bytes = Files.readAllBytes(file);
        if (bytes.length == 0) {
          bytes = new byte[1];
        }
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
      }
    }
  }

  @Test
  void aFinishedJobRepeatsItsAnswersAndItsSeed() throws IOException {
    JsonNode first = run(ADAPTIVE, "--format json --checkpoint @kept").json();
    JsonNode again = run(ADAPTIVE, "--format json --checkpoint @kept").json();
    JsonNode plain = run(ADAPTIVE, "--format json --seed " + first.get("seed")).json();
    assertThat(again.get("seed")).isEqualTo(first.get("seed"));
    assertThat(again.get("counts")).isEqualTo(first.get("counts")).isEqualTo(plain.get("counts"));
    assertThat(first.get("stats").has("resumedAtGate")).isFalse();
    assertThat(again.at("/stats/resumedAtGate")).isEqualTo(first.at("/stats/gates"));
    assertThat(again.at("/stats/passes").asInt()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"part", "answers", "manifest"})
  void aDamagedCheckpointFallsBackUntilNoneIsGood(String file) throws IOException {
    JsonNode first = run(ADAPTIVE, OFTEN + " --shots 3").json();
    List<Path> kept = entries(folder.resolve("kept"));
    assertThat(kept).hasSize(2);
    damage(kept.get(1), file);
    Invocation again = run(ADAPTIVE, OFTEN + " --shots 3");
    assertThat(again.json().get("counts")).isEqualTo(first.get("counts"));
    assertThat(again.err()).contains(kept.get(1) + "/" + file, "resuming from " + kept.get(0));

    for (Path generation : entries(folder.resolve("kept"))) {
      damage(generation, file);
    }
    run(ADAPTIVE, OFTEN + " --shots 3").assertRefused("damaged", "no good checkpoint");
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 2 --shots 5, '', --seed was 1 and is now 2",
    "--shots 5 --shots 6, '', --shots was 5 and is now 6",
    "--shots 5 --precision single, '', --precision was double and is now single",
    "--shots 5 --initial 01, '', --initial was 0 and is now 1",
    "--shots 5, t q[0];, another job"
  })
  void aCheckpointOfAnotherJobIsRefusedAndKept(String flags, String more, String difference)
      throws IOException {
    run(HEADER + BELL, "--checkpoint @kept --seed 1 --shots 5 --format json").json();
    List<Path> kept = entries(folder.resolve("kept"));
    run(HEADER + BELL + more, "--checkpoint @kept " + flags)
        .assertRefused(kept.get(0).toString(), difference);
    assertThat(entries(folder.resolve("kept"))).isEqualTo(kept);
  }

  @Test
  void aStrayCheckpointOfAnotherJobIsPassedOverAndKept() throws IOException {
    JsonNode first = run(ADAPTIVE, OFTEN + " --seed 1 --shots 2").json();
    List<Path> own = entries(folder.resolve("kept"));
    run(ADAPTIVE, "--format json --checkpoint @other --seed 2 --shots 2").json();
    Path stray = folder.resolve("kept/checkpoint-000000999-00000000");
    Files.move(entries(folder.resolve("other")).get(0), stray);
    damage(own.get(1), "part");
    Invocation again = run(ADAPTIVE, OFTEN + " --seed 1 --shots 2");
    assertThat(again.json().get("counts")).isEqualTo(first.get("counts"));
    assertThat(again.err())
        .contains(stray + " is a checkpoint of another job", "resuming from " + own.get(0));
    assertThat(stray.resolve("manifest.json")).exists();
  }

  @Test
  void aJobResumesOnSparkPastADamagedCheckpointAndSavesParquet() throws IOException {
    String flags = OFTEN + " --seed 4 --shots 1 --top 1";
    JsonNode first = run(ADAPTIVE, flags).json();
    damage(entries(folder.resolve("kept")).get(1), "part");
    Invocation again = run(ADAPTIVE, flags + " --partitions 4 --save-state @12:30.parquet");
    assertThat(again.err()).contains("checksum of block 0", "resuming from");
    assertThat(again.json().get("counts")).isEqualTo(first.get("counts"));
    JsonNode loaded =
        run(HEADER + "qreg q[5];", "--format json --top 1 --load-state @12:30.parquet").json();
    String index = first.get("amplitudes").fieldNames().next();
    assertThat(loaded.at("/amplitudes/" + index + "/1").asDouble())
        .isCloseTo(first.at("/amplitudes/" + index + "/1").asDouble(), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"trotter --steps 12", "qdrift --steps 60", "lcu --steps 3", "exact"})
  void anEvolutionThatFillsTheDiskResumesInItsSeries(String method) throws IOException {
    String hamiltonian = "0.7 [X0] +\n0.4 [Z0 Z1] +\n0.2 [Y1]";
    String flags =
        "--format json --time 1 --time-points 3 --observe Z0_X1 --seed 1 --method " + method;
    String kept = flags + " --checkpoint small://@kept";
    JsonNode plain = Invocation.on(folder, "evolve", hamiltonian, flags).json();
    System.setProperty(SMALL_DISK, SmallDisk.class.getName());
    try {
      SmallDisk.fillAfter(FILES_OF_A_CHECKPOINT);
      Invocation full =
          Invocation.on(folder, "evolve", hamiltonian, kept + " --checkpoint-every 0s");
      assertThat(full.exitCode()).isEqualTo(1);
      assertThat(full.err()).contains("No space left on device").doesNotContain("\tat ");
      SmallDisk.fillAfter(FILES_OF_A_CHECKPOINT);
      JsonNode resumed = Invocation.on(folder, "evolve", hamiltonian, kept).json();
      assertThat(resumed.get("stats").has("resumedAtGate")).isTrue();
      assertThat(series(resumed))
          .hasSizeGreaterThan(2)
          .containsExactly(series(plain), within(1e-12));
    } finally {
      System.clearProperty(SMALL_DISK);
    }
  }

  private static double[] series(JsonNode report) {
    return report.get("series").findValues("Z0 X1").stream()
        .mapToDouble(JsonNode::asDouble)
        .toArray();
  }

  @Test
  void limitsAndOutputMayChangeOnResuming() throws IOException {
    run(HEADER + BELL, "--checkpoint @kept --format json").json();
    String changed = "--checkpoint @kept --limit nesting=500 --threads 1 --format json";
    assertThat(run(HEADER + BELL, changed).json().at("/stats/resumedAtGate").asInt()).isEqualTo(2);
  }

  @Test
  void aChangedIncludeIsAnotherJob() throws IOException {
    String circuit = HEADER + "include \"own.inc\"; qreg q[1]; turn q[0];";
    Files.writeString(folder.resolve("own.inc"), "gate turn a { ry(0.1) a; }");
    run(circuit, "--checkpoint @kept --format json").json();
    Files.writeString(folder.resolve("own.inc"), "gate turn a { ry(0.2) a; }");
    run(circuit, "--checkpoint @kept").assertRefused("another job", "the circuit has changed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"saved-12:30", "saved-12:30.npy"})
  void aStateIsSavedBeforeTheFinalMeasurementsAndServesEitherVerb(String name) throws IOException {
    run(HEADER + "qreg q[2]; x q;", "--format json --save-state @" + name).json();
    run(HEADER + BELL + "creg c[2]; measure q -> c;", "--format json --save-state @" + name).json();
    String load = "--format json --load-state @" + name;
    JsonNode undone = run(HEADER + "qreg q[2]; cx q[0],q[1]; h q[0];", load + " --top 1").json();
    assertThat(undone.at("/amplitudes/0/0").asDouble()).isCloseTo(1, within(1e-12));
    JsonNode evolved =
        Invocation.on(
                folder,
                "evolve",
                "1.0 [Z0]",
                load + " --qubits 2 --time 0.3 --steps 1 --observe X0_X1")
            .json();
    assertThat(evolved.at("/expectations/X0 X1").asDouble())
        .isCloseTo(Math.cos(0.6), within(1e-12));
  }

  @Test
  void everyReplayedBranchStartsFromTheLoadedState() throws IOException {
    run(HEADER + BELL, "--format json --save-state @saved").json();
    String circuit =
        HEADER + "qreg q[2]; creg c[2]; measure q[0] -> c[0]; x q; measure q[1] -> c[1];";
    JsonNode result = run(circuit, OFTEN + " --seed 1 --load-state @saved").json();
    assertThat(result.get("counts").fieldNames()).toIterable().containsExactly("01", "10");
    assertThat(run(circuit, OFTEN + " --load-state @saved").json().get("counts"))
        .isEqualTo(result.get("counts"));
  }

  @Test
  void filesOfOthersAreLeftAlone() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.npy"), "mine");
    run(HEADER + BELL, "--save-state @notes.npy").assertRefused("not saved by Sparket");
    Files.createDirectory(folder.resolve("own.parquet"));
    run(HEADER + BELL, "--save-state @own.parquet").assertRefused("did not save");
    run(HEADER + BELL, "--checkpoint @notes.npy").assertRefused("is a file");
    run(HEADER + BELL, "--format json --save-state @saved").json();
    Path inside = Files.writeString(entries(folder.resolve("saved")).get(0).resolve("a"), "mine");
    run(HEADER + BELL, "--format json --save-state @saved").json();
    assertThat(List.of(notes, inside)).allSatisfy(file -> assertThat(file).hasContent("mine"));
  }

  @ParameterizedTest
  @CsvSource({
    "--checkpoint-every 1m, needs --checkpoint",
    "--checkpoint @kept --checkpoint-every 10, such as 30s",
    "--load-state @absent, does not exist",
    "--load-state @input, is not a state",
    "--load-state @, holds no complete state",
    "--load-state @saved, give --qubits 5",
    "--load-state @saved --initial 00000, drop one",
    "--save-state @input/below, cannot write",
    "--save-state nowhere:/state, cannot use",
    "--save-state @large.npy --qubits 40, up to 28 qubits",
    "--save-state @branches, --shots 1"
  })
  void badRequestsAreRefused(String flags, String cause) throws IOException {
    run(HEADER + BELL, "--format json --save-state @saved").json();
    run(ADAPTIVE, flags).assertRefused(cause);
    assertThat(entries(folder)).containsExactly(folder.resolve("input"), folder.resolve("saved"));
  }
}
