package io.sparket.library.internal.hamiltonian;

import io.sparket.kernels.RefusalException;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.hamiltonian.Model;
import io.sparket.library.hamiltonian.ReadOptions;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a command line or a spec calls a Hamiltonian: FILE, FILE#KEY or MODEL:NAME=VALUE,… A file
 * that exists wins over the other two readings.
 *
 * @param file present unless the model is
 */
public record HamiltonianName(Optional<Path> file, Optional<String> key, Optional<Model> model) {
  /** A word, a colon and settings, which no URI and no Windows path has. */
  private static final String MODEL_FORM = "(?s)[A-Za-z][\\w-]++:[^/\\\\=]*+=.*";

  /** Reads a name whose file is on this machine. */
  public static HamiltonianName parse(String name) {
    return parse(name, (String file) -> Path.of(file));
  }

  /** Reads a name whose file is relative to a folder. */
  public static HamiltonianName parse(String name, Path folder) {
    return parse(name, (String file) -> folder.resolve(file));
  }

  /** Reads a name, given where the name of a file leads. */
  public static HamiltonianName parse(String name, Function<String, Path> paths) {
    boolean modelLike =
        name.matches(MODEL_FORM)
            || Model.names().contains(name.split(":", 2)[0].toLowerCase(Locale.ROOT));
    if (modelLike && !exists(name, paths)) {
      return new HamiltonianName(
          Optional.empty(), Optional.empty(), Optional.of(Model.parse(name)));
    }
    int hash = name.lastIndexOf('#');
    boolean keyed = hash > 0 && !exists(name, paths) && exists(name.substring(0, hash), paths);
    return new HamiltonianName(
        Optional.of(paths.apply(keyed ? name.substring(0, hash) : name)),
        keyed ? Optional.of(name.substring(hash + 1)) : Optional.empty(),
        Optional.empty());
  }

  private static boolean exists(String name, Function<String, Path> paths) {
    try {
      Path path = paths.apply(name);
      return Files.exists(path) && !Files.isDirectory(path);
    } catch (InvalidPathException | RefusalException noPath) {
      return false;
    }
  }

  /** Reads the file, where the name's own key wins over the options', or builds the model. */
  public Hamiltonian load(ReadOptions options) {
    return model.isPresent()
        ? model.get().hamiltonian()
        : Hamiltonian.read(file.orElseThrow(), key.map(options::withKey).orElse(options));
  }
}
