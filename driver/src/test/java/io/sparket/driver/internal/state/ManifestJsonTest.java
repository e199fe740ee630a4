package io.sparket.driver.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.driver.internal.files.FileLayer;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.engine.Embedding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestJsonTest {
  @TempDir Path folder;

  @Test
  void aJobComesBackLetterForLetter() throws IOException {
    Map<String, String> job = Map.of("--observable", "a\u2212b\u00a0\u200b\\\uD83D\uDE00.txt");
    Manifest.Position position =
        new Manifest.Position(
            2,
            job,
            Long.MIN_VALUE,
            1,
            1,
            Long.MAX_VALUE,
            0,
            0,
            List.of(3L),
            Manifest.Content.VECTORS);
    List<Manifest.Part> parts = List.of(new Manifest.Part("a.bin", 16, new long[] {7}));
    Manifest manifest =
        new Manifest(Embedding.plain(0), Precision.DOUBLE, 16, parts, Optional.of(position));
    Path file = Files.write(folder.resolve("manifest.json"), ManifestJson.write(manifest));

    StateManifest read = ManifestJson.read(new FileLayer(Map.of()).location(file.toString()));

    assertThat(read.position()).contains(position);
  }
}
