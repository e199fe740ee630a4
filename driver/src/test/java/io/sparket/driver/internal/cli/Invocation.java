package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What one command line gave. */
record Invocation(int exitCode, String out, String err) {
  static Invocation of(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = Cli.execute(args, out, new PrintStream(err, true, UTF_8));
    return new Invocation(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a verb on text, saved as "input". In the flags, "_" is a space and "@" the folder. */
  static Invocation on(Path folder, String verb, String text, String flags) throws IOException {
    List<String> args = new ArrayList<>();
    args.add(verb);
    args.add(Files.writeString(folder.resolve("input"), text).toString());
    for (String flag : flags.isEmpty() ? new String[0] : flags.split(" ")) {
      args.add(flag.replace('_', ' ').replace("@", folder + "/"));
    }
    return of(args.toArray(String[]::new));
  }

  JsonNode json() throws IOException {
    assertThat(exitCode).as(err).isZero();
    return new ObjectMapper().readTree(out);
  }

  void assertRefused(String... parts) {
    assertThat(err).contains(parts).doesNotContain("\tat ");
    assertThat(exitCode).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}
