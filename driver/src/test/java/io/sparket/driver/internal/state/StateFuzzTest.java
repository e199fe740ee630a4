package io.sparket.driver.internal.state;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.driver.SparkSimulator;
import io.sparket.driver.StateFiles;
import io.sparket.driver.internal.checkpoint.Attempts;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.spark.TestSpark;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.testing.ReferenceState;
import io.sparket.kernels.testing.StateAssertions;
import io.sparket.library.testing.Fuzzer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damaged files are refused, or give a state of norm 1. Where checksums cover the damage, that is
 * the state that was stored. A refused folder is tried again with its checksums made to fit, and a
 * NumPy file of the wrong size with the size of a sample.
 */
class StateFuzzTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();

  private static final Path SAMPLES = Path.of("src/test/resources/io/sparket/driver");
  private static final SimulatorOptions OPTIONS =
      SimulatorOptions.defaults().withSeed(5).withThreads(1);

  /** What every sample holds: (|001⟩ + i|111⟩)/√2. */
  private static final ReferenceState STORED =
      ReferenceState.after(3, List.of(Gates.x(0), Gates.h(1), Gates.s(1), Gates.cx(1, 2)));

  private static final String SPLIT_MANIFEST =
      """
      {
        "format" : "sparket-state",
        "version" : 1,
        "qubits" : 3,
        "qubitMask" : 7,
        "precision" : "single",
        "origin" : 0,
        "directions" : [ 1, 2, 4 ],
        "factor" : [ 0.7071067811865476, 0.0 ],
        "blockBytes" : 16,
        "parts" : [
          { "file" : "a.bin", "bytes" : 32, "crc32c" : [] },
          { "file" : "b.bin", "bytes" : 32, "crc32c" : [] } ],
        "checksum" : 0
      }
      """;

  @TempDir Path folder;

  private static Location location(Path path) {
    return new FileLayer(Map.of()).location(path.toString());
  }

  private static PackedFolder splitSample() {
    ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    String parts = new String(bytes.putFloat(8, 1).putFloat(60, 1).array(), ISO_8859_1);
    return new PackedFolder(
            Map.of(
                "manifest.json", SPLIT_MANIFEST,
                "a.bin", parts.substring(0, 32),
                "b.bin", parts.substring(32)))
        .resealed();
  }

  private static void assertStored(Simulator simulator) {
    assertThat(simulator.allocated()).isEqualTo(0b111);
    StateAssertions.assertSameState(simulator, STORED, 1e-7, "loaded");
  }

  private static void assertUsable(Simulator simulator) {
    double norm = simulator.top(64).stream().mapToDouble(top -> top.value().absSquared()).sum();
    assertThat(norm).isCloseTo(1, within(0.251));
    assertThat(simulator.sample(2)).hasSize(2);
  }

  private static void load(Location location, Consumer<Simulator> check) {
    try (Simulator simulator = LocalSimulator.create(OPTIONS)) {
      SavedState.open(location, 3).loadInto(ExtendedSimulator.of(simulator));
      check.accept(simulator);
    }
  }

  /** Runs the first reader on each mutation as it is, and the second on it resealed. */
  private static void fuzz(
      List<PackedFolder> samples, int files, Path place, Runnable exact, Runnable resealed) {
    Set<String> names = new HashSet<>();
    for (PackedFolder sample : samples) {
      names.addAll(sample.files().keySet());
    }
    Fuzzer.ofBytes(samples.stream().map(PackedFolder::pack).toList())
        .briefly(files)
        .run(
            bytes -> {
              PackedFolder mutated = PackedFolder.unpack(bytes);
              mutated.writeTo(place, names);
              try {
                exact.run();
              } catch (RefusalException refusal) {
                mutated.resealed().writeTo(place, names);
                resealed.run();
              }
            });
  }

  @Test
  void aDamagedStateFolderIsLoadedOrRefused() throws IOException {
    Location root = location(folder);
    fuzz(
        List.of(
            PackedFolder.read(SAMPLES.resolve("state-v1/state-000000001-15b9e4e0")), splitSample()),
        500,
        Files.createDirectory(folder.resolve("state-000000001-00000000")),
        () -> load(root, StateFuzzTest::assertStored),
        () -> load(root, StateFuzzTest::assertUsable));
  }

  @Test
  void aDamagedCheckpointIsResumedOrRefused() throws IOException {
    String name = "checkpoint-000000001-32b80ff1";
    Location root = location(folder);
    fuzz(
        List.of(PackedFolder.read(SAMPLES.resolve("checkpoint-v1").resolve(name))),
        60,
        Files.createDirectory(folder.resolve(name)),
        () ->
            resume(
                root,
                simulator -> {
                  assertThat(Attempts.sampleProgram(simulator)).containsOnly(0b001, 0b111);
                  assertStored(simulator);
                }),
        () ->
            resume(
                root,
                simulator -> {
                  assertThat(Attempts.sampleProgram(simulator)).hasSize(6);
                  assertUsable(simulator);
                }));
  }

  private static void resume(Location root, Consumer<Simulator> program) {
    Attempts.run(
        Attempts.in(root, warning -> {}),
        () -> LocalSimulator.create(OPTIONS),
        (simulator, log) -> {
          program.accept(simulator);
          return assertThat(simulator.statistics().gates()).isBetween(4L, 5L);
        });
  }

  @Test
  void aDamagedNumpyFileIsLoadedOrRefused() throws IOException {
    List<byte[]> samples = new ArrayList<>();
    for (String name : List.of("complex128.npy", "complex64-big-endian.npy")) {
      samples.add(Files.readAllBytes(SAMPLES.resolve(name)));
    }
    Location file = location(folder.resolve("a.npy"));
    Fuzzer.ofBytes(samples)
        .briefly(600)
        .run(
            bytes -> {
              try {
                write(bytes);
                load(file, StateFuzzTest::assertUsable);
              } catch (DamagedStateException wrongSize) {
                write(Arrays.copyOf(bytes, samples.get(bytes.length % 2).length));
                load(file, StateFuzzTest::assertUsable);
              }
            });
  }

  private void write(byte[] npy) {
    new PackedFolder(Map.of("a.npy", new String(npy, ISO_8859_1))).writeTo(folder, Set.of("a.npy"));
  }

  /** Parquet's footer and page headers have no checksum, so the state may differ. */
  @Test
  void aDamagedParquetTableIsLoadedOrRefused() throws IOException {
    PackedFolder sample = PackedFolder.read(SAMPLES.resolve("state-v1.parquet"));
    Path table = Files.createDirectory(folder.resolve("a.parquet"));
    try (Simulator simulator = SparkSimulator.create(SPARK.session(), OPTIONS, 1)) {
      Fuzzer.ofBytes(List.of(sample.pack()))
          .briefly(6)
          .run(
              bytes -> {
                PackedFolder.unpack(inPlace(sample.pack(), bytes))
                    .writeTo(table, sample.files().keySet());
                StateFiles.load(simulator, table.toString());
                assertUsable(simulator);
              });
    }
  }

  /**
   * Parquet finds everything by offsets, so a change of length rarely gets past the footer. Most
   * mutations therefore overwrite the sample where they first differ from it.
   */
  private static byte[] inPlace(byte[] sample, byte[] mutated) {
    int at = Arrays.mismatch(sample, mutated);
    if (at < 0 || mutated.length % 4 == 0) {
      return mutated;
    }
    int room = Math.min(sample.length, mutated.length) - at;
    System.arraycopy(mutated, at, sample, at, Math.min(room, mutated.length % 4));
    return sample;
  }
}
