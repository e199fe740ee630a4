package io.sparket.driver.internal.state;

import io.sparket.kernels.RefusalException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder on a Hadoop file system, with the settings that an executor needs to reach it.
 */
public final class Location implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:/");

  /** Produces a file's content. */
  public interface Content {
    /** Writes it, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** One file system, which each JVM opens for itself from the driver's settings. */
  private static final class Volume implements Serializable {
    private static final long serialVersionUID = 1;

    private final URI uri;
    private final Map<String, String> settings = new HashMap<>();
    private transient @Nullable FileSystem opened;

    /** Opening the file system adds its settings, such as hdfs-site.xml, so that comes first. */
    Volume(FileSystem system, Configuration configuration) {
      uri = system.getUri();
      opened = system;
      configuration.forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
    }

    synchronized FileSystem open() throws IOException {
      if (opened == null) {
        Configuration configuration = new Configuration(false);
        settings.forEach(configuration::set);
        opened = FileSystem.get(uri, configuration);
      }
      // The parts have checksums of their own, so Hadoop's hidden .crc files would be clutter.
      return opened instanceof LocalFileSystem local ? local.getRawFileSystem() : opened;
    }
  }

  private final Path path;
  private final Volume volume;

  private Location(Path path, Volume volume) {
    this.path = path;
    this.volume = volume;
  }

  /** Resolves a URI, or a path on the default file system. */
  public static Location of(String uri, Configuration configuration) {
    try {
      Path path = SCHEME.matcher(uri).lookingAt() ? new Path(uri) : plain(uri);
      FileSystem system = path.getFileSystem(configuration);
      return new Location(system.makeQualified(path), new Volume(system, configuration));
    } catch (IOException | RuntimeException e) {
      throw new RefusalException(
          "cannot use '%s': %s; give a path, or the URI of a file system that Hadoop can reach"
              .formatted(uri, reason(e)),
          e);
    }
  }

  /** Hadoop would take what precedes a colon, as in a time of day, for a scheme. */
  private static Path plain(String name) {
    return new Path(null, null, name);
  }

  /** Returns the first line of what a failure says. */
  public static String reason(Exception failure) {
    String message = failure.getMessage();
    return message == null ? failure.toString() : message.lines().findFirst().orElse("");
  }

  private FileSystem fileSystem() throws IOException {
    return volume.open();
  }

  /** Returns the last part of the path. */
  public String name() {
    return path.getName();
  }

  /** Returns an entry of this folder. */
  public Location child(String name) {
    return new Location(new Path(path, plain(name)), volume);
  }

  Location sibling(String name) {
    return new Location(new Path(path.getParent(), plain(name)), volume);
  }

  /** Describes the file or folder, if it exists. */
  public Optional<FileStatus> status() throws IOException {
    try {
      return Optional.of(fileSystem().getFileStatus(path));
    } catch (FileNotFoundException absent) {
      return Optional.empty();
    }
  }

  /** Returns the entries of a folder; one that does not exist has none. */
  public List<FileStatus> list() throws IOException {
    try {
      return List.of(fileSystem().listStatus(path));
    } catch (FileNotFoundException absent) {
      return List.of();
    }
  }

  /** Opens a file for reading. */
  public FSDataInputStream open() throws IOException {
    return fileSystem().open(path);
  }

  /** Starts a new file, and any folders that lead to it. */
  public FSDataOutputStream start() throws IOException {
    return fileSystem().create(path, false);
  }

  /** Writes a new file through to the disk, and any folders that lead to it. */
  void create(Content content) throws IOException {
    try (FSDataOutputStream out = start()) {
      content.writeTo(out);
      if (out.hasCapability(StreamCapabilities.HSYNC)) {
        out.hsync();
      }
    } catch (FSError e) {
      // This is how the local file system reports a full disk.
      throw new IOException(e.getCause() == null ? "" : e.getCause().getMessage(), e);
    }
  }

  /** Writes a file under a hidden name and then renames it, so that it appears whole. */
  public void commit(Content content) throws IOException {
    Location draft = draft();
    try {
      draft.create(
          out -> {
            draft.deleteOnExit();
            content.writeTo(out);
          });

      // The local file system replaces a file in one step; HDFS does not rename onto one.
      if (!fileSystem().rename(draft.path, path)) {
        replaceBy(draft);
      }
    } finally {
      draft.deleteAll();
    }
  }

  /** Returns a new hidden name beside this one. */
  Location draft() {
    // Spark cannot write to a folder with a colon in its name.
    return sibling("." + name().replace(':', '-') + "." + UUID.randomUUID() + ".tmp");
  }

  /** Tries whether a file can be made beside this one, and leaves none. */
  void probe() throws IOException {
    Location probe = draft();
    try {
      probe.create(out -> {});
    } finally {
      probe.delete();
    }
  }

  RefusalException unwritable(IOException cause) {
    return new RefusalException(
        "cannot write " + this + ": " + reason(cause) + "; choose another place", cause);
  }

  /** Gives a file or folder this name. What had the name stays until that has worked. */
  void replaceBy(Location draft) throws IOException {
    FileSystem system = fileSystem();
    if (draft.status().isEmpty()) {
      throw new FileNotFoundException(draft + " has vanished");
    }
    Location old = draft();
    boolean replaces = status().isPresent();
    if (replaces && !system.rename(path, old.path)) {
      throw new IOException("the file system refuses to rename " + name());
    }
    if (!system.rename(draft.path, path)) {
      throw new IOException(
          "the file system refuses to rename "
              + draft.name()
              + (replaces && !system.rename(old.path, path)
                  ? "; the former one is " + old.name()
                  : ""));
    }
    old.deleteAll();
  }

  /** Has this unfinished file or folder, which exists, deleted if the process is interrupted. */
  void deleteOnExit() throws IOException {
    fileSystem().deleteOnExit(path);
  }

  /** Takes {@link #deleteOnExit} back, or fails if it is too late for that. */
  void keepOnExit() throws IOException {
    if (!fileSystem().cancelDeleteOnExit(path)) {
      throw new InterruptedIOException("the process is ending");
    }
  }

  /** Creates a folder, and any that lead to it. */
  public void makeFolder() throws IOException {
    if (!fileSystem().mkdirs(path)) {
      throw new IOException("the folder cannot be created");
    }
  }

  /** Deletes a file or an empty folder, and tells whether that worked. */
  public boolean delete() {
    return remove(false);
  }

  /** Deletes a draft with all that is in it. */
  void deleteAll() {
    remove(true);
  }

  private boolean remove(boolean recursive) {
    try {
      fileSystem().cancelDeleteOnExit(path);
      return fileSystem().delete(path, recursive);
    } catch (IOException stays) {
      return false;
    }
  }

  /** Returns the full name, which means the same whatever the default file system is. */
  String uri() {
    return path.toString();
  }

  @Override
  public String toString() {
    return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString();
  }
}
