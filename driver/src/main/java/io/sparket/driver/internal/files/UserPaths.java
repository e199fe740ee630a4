package io.sparket.driver.internal.files;

import io.sparket.driver.internal.hadoop.HadoopFileSystem;
import io.sparket.kernels.RefusalException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a name that a user gives into a path: a local one, or a URI's on a Hadoop file system. */
public final class UserPaths {
  private static final Pattern URI =
      Pattern.compile("([A-Za-z][A-Za-z0-9+.-]+:(?://[^/]*|(?=/)))(.*)", Pattern.DOTALL);

  /** One for the process, like Hadoop's own cache of connections. */
  private static volatile Map<String, String> sparkSettings = Map.of();

  private UserPaths() {}

  /** Has all paths, those made earlier too, use the {@code spark.hadoop.*} among these settings. */
  public static void useSettings(Map<String, String> settings) {
    sparkSettings = Map.copyOf(settings);
  }

  /** Returns the path of a name. As in Hadoop, a URI is taken literally, with no % escapes. */
  public static Path of(String name) {
    Matcher uri = URI.matcher(name);
    if (!uri.matches()) {
      return local(name);
    }
    return uri.group(1).matches("file:(//(localhost)?)?")
        ? local(uri.group(2))
        : new HadoopFileSystem(uri.group(1), () -> sparkSettings).getPath("/", uri.group(2));
  }

  /** Returns what a name inside a file refers to: a URI, or else a path from that file's folder. */
  public static Path beside(Path file, String name) {
    return URI.matcher(name).matches() ? of(name) : file.resolveSibling(name);
  }

  public static boolean isLocal(Path path) {
    return !(path.getFileSystem() instanceof HadoopFileSystem);
  }

  private static Path local(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new RefusalException(
          "'%s' cannot name a file here (%s); check it and the locale"
              .formatted(name, e.getReason()),
          e);
    }
  }
}
