package io.sparket.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.circuit.Circuit;
import io.sparket.library.input.Source;
import io.sparket.library.job.CircuitJob;
import io.sparket.library.job.Job;
import io.sparket.library.job.Report;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Local files in a JVM that has Sparket's classes and Jackson, and nothing of Spark or Hadoop. */
class WithoutHadoopTest {
  @TempDir Path folder;

  /** What the other JVM runs. */
  static final class Program {
    private Program() {}

    public static void main(String[] arguments) throws IOException {
      for (String name : List.of("x.npy", "state")) {
        try (Simulator saved = LocalSimulator.create();
            Simulator loaded = LocalSimulator.create()) {
          flip(saved);
          StateFiles.save(saved, name);
          StateFiles.save(saved, name);
          StateFiles.load(loaded, name);
          System.out.println(name + " " + loaded.amplitudes(2).get(0).re());
        }
      }
      FileLayer files = new FileLayer(Map.of());
      Job flipping = CircuitJob.of(Circuit.of(2, List.of(Gates.x(1)))).withAmplitudes(2);
      for (int run = 0; run < 2; run++) {
        Report report = Sparket.local().run(flipping, RunOptions.defaults().withCheckpoint("kept"));
        System.out.println(
            "kept "
                + report.amplitudes().get(0).value().re()
                + " "
                + report.resumedAtGate().isPresent());
      }
      try {
        files.location("hdfs:///x.npy");
      } catch (RefusalException refusal) {
        System.out.println(refusal.getMessage());
      }
      Location unfinished = files.location("unfinished");
      unfinished.child("part").create(out -> out.write(1));
      unfinished.deleteOnExit();
    }

    private static void flip(Simulator simulator) {
      simulator.allocate(2);
      simulator.apply(Gates.x(1));
    }
  }

  @Test
  void statesAndCheckpointsAreSavedAndLoaded() throws IOException, InterruptedException {
    String classPath =
        Stream.of(Program.class, StateFiles.class, Source.class, Simulator.class, JsonFactory.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toString())
            .map(url -> Path.of(URI.create(url)).toString())
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(java, "-cp", classPath, Program.class.getName())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    String printed = new String(child.getInputStream().readAllBytes(), UTF_8);

    assertThat(child.waitFor()).as(printed).isZero();
    assertThat(printed)
        .containsSubsequence(
            "x.npy 1.0",
            "state 1.0",
            "kept 1.0 false",
            "kept 1.0 true",
            "Hadoop is not on the class path");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("x.npy", "state", "kept");
  }
}
