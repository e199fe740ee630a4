package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs specs in a folder, and reads what they leave in its subfolder "out". */
record Sweeps(Path folder) {
  Invocation run(String spec, String... flags) throws IOException {
    Files.writeString(folder.resolve("spec.yaml"), spec);
    List<String> args = new ArrayList<>(List.of("sweep", folder.resolve("spec.yaml").toString()));
    args.addAll(List.of("--output", out("").toString(), "--format", "json"));
    args.addAll(List.of(flags));
    return Invocation.of(args.toArray(String[]::new));
  }

  Path out(String name) {
    return folder.resolve("out").resolve(name);
  }

  String csv() throws IOException {
    return Files.readString(out("results.csv"), UTF_8);
  }

  /** Returns each row of a quantity as a map from column to cell, unquoted. */
  List<Map<String, String>> rows(String quantity) throws IOException {
    List<String[]> lines =
        csv().lines().map(line -> line.split(",(?=([^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < cells.length; i++) {
        row.put(lines.get(0)[i], cells[i].replaceAll("^\"|\"$", ""));
      }
      rows.add(row);
    }
    return rows.stream().filter(row -> row.get("quantity").equals(quantity)).toList();
  }

  List<Path> journals() throws IOException {
    try (Stream<Path> files = Files.walk(out("_points"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
