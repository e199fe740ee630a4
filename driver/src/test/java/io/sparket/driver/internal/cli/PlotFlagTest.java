package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotFlagTest {
  private static final String CIRCUIT = "OPENQASM 2.0; include \"qelib1.inc\"; qreg q[6]; h q;";
  private static final String OPERATOR = "1 [X0] + 1 [Z0 Z1] + 0.5 [X1]";

  @TempDir Path folder;

  private String svg(String verb, String text, String flags) throws IOException {
    Invocation.on(folder, verb, text, flags + "--format json --plot @plot.svg").json();
    return Files.readString(folder.resolve("plot.svg"));
  }

  @Test
  void eachVerbDrawsWhatItFound() throws IOException {
    assertThat(svg("run", CIRCUIT, "--shots 9999 ")).contains(">count<", "48 largest of 64");
    assertThat(svg("run", CIRCUIT, "")).contains(">probability<", ">basis state<");
    assertThat(svg("run", CIRCUIT, "--observe X0 ")).contains(">expectation value<");
    assertThat(svg("evolve", OPERATOR, "--time 1 --steps 4 --every 1 --observe Z0_Z1 --energy "))
        .contains(">time<", ">Z0 Z1<", ">energy<");
    assertThat(svg("ground", OPERATOR, "")).contains(">iteration<", ">energy<");
  }

  @Test
  void theEndingChoosesTheFormat() throws IOException {
    Invocation.on(folder, "run", CIRCUIT, "--format json --plot @plot.PNG").json();
    assertThat(ImageIO.read(folder.resolve("plot.PNG").toFile()).getWidth()).isEqualTo(1600);
  }

  @Test
  void aBadPlaceIsRefusedBeforeTheJob() throws IOException {
    Invocation.on(folder, "run", "", "--plot @plot.pdf").assertRefused(".svg or .png");
    Invocation.on(folder, "run", "", "--plot @no/plot.svg").assertRefused("--plot", "not exist");
    Invocation.on(folder, "run", "", "--plot @a.svg --output @a.svg").assertRefused("both name");
  }
}
