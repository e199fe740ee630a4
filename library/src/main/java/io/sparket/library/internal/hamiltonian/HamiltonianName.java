package io.sparket.library.internal.hamiltonian;

import io.sparket.kernels.RefusalException;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.hamiltonian.Model;
import io.sparket.library.hamiltonian.ReadOptions;
import io.sparket.library.input.Source;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a command line or a spec calls a Hamiltonian: FILE, FILE#KEY or MODEL:NAME=VALUE,… A file
 * that exists wins over the other two readings.
 *
 * @param file present unless the model is
 */
public record HamiltonianName(Optional<Source> file, Optional<String> key, Optional<Model> model) {
  /** A word, a colon and settings, which no URI and no Windows path has. */
  private static final String MODEL_FORM = "(?s)[A-Za-z][\\w-]++:[^/\\\\=]*+=.*";

  /** Reads a name, given where the name of a file leads. */
  public static HamiltonianName parse(String name, Function<String, Source> sources) {
    boolean modelLike =
        name.matches(MODEL_FORM)
            || Model.names().contains(name.split(":", 2)[0].toLowerCase(Locale.ROOT));
    if (modelLike && !exists(name, sources)) {
      return new HamiltonianName(
          Optional.empty(), Optional.empty(), Optional.of(Model.parse(name)));
    }
    int hash = name.lastIndexOf('#');
    boolean keyed = hash > 0 && !exists(name, sources) && exists(name.substring(0, hash), sources);
    return new HamiltonianName(
        Optional.of(sources.apply(keyed ? name.substring(0, hash) : name)),
        keyed ? Optional.of(name.substring(hash + 1)) : Optional.empty(),
        Optional.empty());
  }

  private static boolean exists(String name, Function<String, Source> sources) {
    try {
      Source.Kind kind = sources.apply(name).kind();
      return kind == Source.Kind.FILE || kind == Source.Kind.STREAM;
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
