package io.sparket.driver.internal.sweep;

import io.sparket.kernels.RefusalException;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@link InputFiles} as temporary files on this machine, written when they are first needed. */
public final class InputCopies implements Closeable {
  private final Map<String, Map<String, byte[]>> bundles;
  private final Map<String, Path> written = new HashMap<>();
  private @Nullable Path root;

  InputCopies(Map<String, Map<String, byte[]>> bundles) {
    this.bundles = bundles;
  }

  /** Returns the copy of the file that the spec calls {@code name}, or refuses a missing one. */
  public Path of(String name) {
    Map<String, byte[]> bundle = bundles.get(name);
    if (bundle == null) {
      throw new RefusalException(name + ": no such file; names count from the spec's folder");
    }
    return written.computeIfAbsent(name, unwritten -> write(bundle));
  }

  private Path write(Map<String, byte[]> bundle) {
    try {
      root = root == null ? Files.createTempDirectory("sparket-inputs") : root;
      Path folder = root.resolve(String.valueOf(written.size()));
      for (Map.Entry<String, byte[]> file : bundle.entrySet()) {
        Path copy = under(folder, file.getKey());
        Files.createDirectories(copy.resolve("..").normalize());
        Files.write(copy, file.getValue());
      }
      return under(folder, bundle.keySet().iterator().next());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot copy an input: " + e.getMessage(), e);
    }
  }

  /** Keeps the whole path, so that an include finds its file where it looks for it. */
  private static Path under(Path folder, String place) {
    return Path.of(folder.toString(), place.replaceAll("[:#]", "_"));
  }

  /** Puts the spec's names back into a label or a message. */
  public String restore(String text) {
    if (root == null || !text.contains(root.toString())) {
      return text;
    }
    String restored = text;
    for (Map.Entry<String, Path> copy : written.entrySet()) {
      restored = restored.replace(copy.getValue().toString(), copy.getKey());
    }
    return restored.replaceAll(Pattern.quote(root.toString()) + ".\\d+", "");
  }

  @Override
  public void close() throws IOException {
    if (root != null) {
      try (Stream<Path> tree = Files.walk(root)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
