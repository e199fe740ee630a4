package io.sparket.driver.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
  @Test
  void onlyAUriLeavesThisMachine() {
    assertThat(
            Stream.of("file:/a/b", "file:///a/b", "file://localhost/a/b", "/a/c/../b")
                .map(FileNames::whole))
        .containsOnly("/a/b");
    assertThat(FileNames.isLocal("ising:sites=4")).isTrue();
    assertThat(FileNames.isLocal("hdfs:/a")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "s3a://bucket/jobs/spec.yaml, ../h.txt, s3a://bucket/h.txt, s3a://bucket/jobs/../h.txt",
    "s3a://bucket/jobs/spec.yaml, hdfs:///h.txt, hdfs:///h.txt, hdfs:///h.txt",
    "/jobs/spec.yaml, 10:30, /jobs/10:30, file:/jobs/10:30",
    "/jobs/spec.yaml, /h.txt, /h.txt, /h.txt",
    "/jobs/spec.yaml, file:///h.txt, /h.txt, file:/h.txt"
  })
  void aNameInAFileCountsFromItsFolder(String file, String name, String input, String state) {
    assertThat(FileNames.whole(FileNames.beside(file, name))).isEqualTo(input);
    assertThat(FileNames.locationBeside(file, name)).isEqualTo(state);
  }
}
