package io.sparket.driver.internal.files;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The file that a setting names for results. */
public final class OutputFile implements Destination {
  private final Location target;

  private OutputFile(Location target) {
    this.target = target;
  }

  /** Returns the destination, once it is known that writing will work and will lose no input. */
  public static Destination checked(String setting, Location place, List<Source> inputs) {
    Optional<Path> local =
        place instanceof LocalLocation here ? Optional.of(here.path()) : Optional.empty();
    Source old = local.map(Source::of).orElseGet(() -> new HadoopSource(place.uri(), place));
    boolean exists = old.kind() != Source.Kind.ABSENT;
    if (old.kind() == Source.Kind.FOLDER) {
      throw refusal(setting, place, "this is a folder; name a file inside it");
    }
    if (exists && local.isPresent() && !Files.isWritable(local.get())) {
      throw refusal(setting, place, "the file is read-only; choose another name");
    }
    if (exists && local.isPresent() && isStream(local.get())) {
      return content -> {
        try (OutputStream out = Files.newOutputStream(local.get(), StandardOpenOption.APPEND)) {
          Destination.of(out).write(content);
        }
      };
    }
    try {
      for (Source input : inputs) {
        if (exists
            && input.kind() != Source.Kind.ABSENT
            && input.identity().equals(old.identity())) {
          throw refusal(setting, place, "this is an input of the job; choose another name");
        }
      }
      Location target = local.isPresent() ? new LocalLocation(real(local.get(), exists)) : place;
      target.probe();
      return new OutputFile(target);
    } catch (NoSuchFileException e) {
      throw refusal(setting, place, "its folder does not exist; create it first");
    } catch (AccessDeniedException e) {
      throw refusal(setting, place, "its folder is read-only; choose another");
    } catch (IOException e) {
      throw refusal(
          setting, place, "cannot be written (" + Location.reason(e) + "); choose another place");
    }
  }

  /** Renaming over a pipe, a device or an open descriptor would destroy it. */
  private static boolean isStream(Path path) {
    return !Files.isRegularFile(path)
        || Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd")
            .anyMatch(path::startsWith);
  }

  /** A link is kept, and a missing local folder is more likely a slip than a wish. */
  private static Path real(Path path, boolean exists) throws IOException {
    if (exists) {
      return path.toRealPath();
    }
    Path whole = path.toAbsolutePath();
    return Objects.requireNonNull(whole.getParent()).toRealPath().resolve(whole.getFileName());
  }

  static RefusalException refusal(String setting, Location place, String cause) {
    return new RefusalException("`" + setting + "` " + place + ": " + cause);
  }

  @Override
  public void write(Content content) throws IOException {
    try {
      target.commit(content);
    } catch (IOException e) {
      throw new IOException("cannot write " + target + ": " + Location.reason(e), e);
    }
  }
}
