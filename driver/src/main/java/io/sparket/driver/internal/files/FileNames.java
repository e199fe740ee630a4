package io.sparket.driver.internal.files;

import io.sparket.kernels.RefusalException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names that users give to files. As in Hadoop, a URI is taken literally, with no % escapes.
 */
public final class FileNames {
  private static final Pattern URI =
      Pattern.compile("([A-Za-z][A-Za-z0-9+.-]+:(?://[^/]*|(?=/)))(.*)", Pattern.DOTALL);
  private static final Pattern THIS_MACHINE = Pattern.compile("file:(//(localhost)?)?");

  /** A name as its scheme and host, which are empty for this machine, and its path. */
  private record Parts(String host, Path path) {
    static Parts of(String name) {
      Matcher uri = URI.matcher(name);
      if (!uri.matches()) {
        return new Parts("", toPath(name));
      }
      String host = THIS_MACHINE.matcher(uri.group(1)).matches() ? "" : uri.group(1);
      return new Parts(host, toPath("/" + uri.group(2)));
    }
  }

  private FileNames() {}

  static boolean isUri(String name) {
    return URI.matcher(name).matches();
  }

  /** Tells whether an input or a result of this name is on this machine. */
  public static boolean isLocal(String name) {
    Matcher uri = URI.matcher(name);
    return !uri.matches() || THIS_MACHINE.matcher(uri.group(1)).matches();
  }

  /** Returns the path of a name that {@link #isLocal}. */
  static Path localPath(String name) {
    return Parts.of(name).path();
  }

  /** Returns what a name inside a file refers to: a URI, or else a path from that file's folder. */
  public static String beside(String file, String name) {
    Parts parts = Parts.of(file);
    return isUri(name) ? name : parts.host() + parts.path().resolveSibling(toPath(name));
  }

  /**
   * Returns the same for {@link FileLayer#location}. As on the command line, a whole path with no
   * scheme is then on Hadoop's default file system.
   */
  public static String locationBeside(String file, String name) {
    String place = beside(file, name);
    if (!isLocal(place)) {
      return place;
    }
    return name.startsWith("/") ? name : "file:" + localPath(place).toAbsolutePath();
  }

  /**
   * Returns a name from its root, with no dots, for comparing names without a look at the files.
   */
  public static String whole(String name) {
    Parts parts = Parts.of(name);
    return parts.host() + parts.path().toAbsolutePath().normalize();
  }

  private static Path toPath(String name) {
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
