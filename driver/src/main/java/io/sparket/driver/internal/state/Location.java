package io.sparket.driver.internal.state;

import io.sparket.kernels.RefusalException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;

/**
 * A file or folder on a Hadoop file system, with the settings that an executor needs to reach it.
 */
public final class Location implements Serializable {
  private static final long serialVersionUID = 1;

  /** Produces a file's content. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path path;
  private final Map<String, String> settings;

  private Location(Path path, Map<String, String> settings) {
    this.path = path;
    this.settings = settings;
  }

  /** Resolves a URI, or a path on the default file system. */
  public static Location of(String uri, Configuration configuration) {
    Map<String, String> settings = new HashMap<>();
    configuration.forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
    try {
      Path path = new Path(uri);
      return new Location(path.getFileSystem(configuration).makeQualified(path), settings);
    } catch (IOException | RuntimeException e) {
      throw new RefusalException(
          "cannot use '%s': %s; give a path, or the URI of a file system that Hadoop can reach"
              .formatted(uri, reason(e)),
          e);
    }
  }

  static String reason(Exception failure) {
    String message = failure.getMessage();
    return message == null ? failure.toString() : message.lines().findFirst().orElse("");
  }

  private FileSystem fileSystem() throws IOException {
    Configuration configuration = new Configuration(false);
    settings.forEach(configuration::set);
    FileSystem system = path.getFileSystem(configuration);
    // The parts have checksums of their own, so Hadoop's hidden .crc files would be clutter.
    return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
  }

  String name() {
    return path.getName();
  }

  Location child(String name) {
    return new Location(new Path(path, name), settings);
  }

  Location sibling(String name) {
    return new Location(new Path(path.getParent(), name), settings);
  }

  Optional<FileStatus> status() throws IOException {
    try {
      return Optional.of(fileSystem().getFileStatus(path));
    } catch (FileNotFoundException absent) {
      return Optional.empty();
    }
  }

  /** Returns the entries of a folder; one that does not exist has none. */
  List<FileStatus> list() throws IOException {
    try {
      return List.of(fileSystem().listStatus(path));
    } catch (FileNotFoundException absent) {
      return List.of();
    }
  }

  FSDataInputStream open() throws IOException {
    return fileSystem().open(path);
  }

  /** Writes a new file through to the disk, and any folders that lead to it. */
  void create(Content content) throws IOException {
    try (FSDataOutputStream out = fileSystem().create(path, false)) {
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
  void commit(Content content) throws IOException {
    Location draft = sibling("." + name() + "." + UUID.randomUUID() + ".tmp");
    try {
      draft.create(content);
      FileSystem system = fileSystem();
      // HDFS does not rename onto an existing file.
      if (!system.rename(draft.path, path) && !(delete() && system.rename(draft.path, path))) {
        throw new IOException("the file system refuses to rename " + draft.name());
      }
    } finally {
      draft.delete();
    }
  }

  /** Creates a folder, and any that lead to it. */
  void makeFolder() throws IOException {
    if (!fileSystem().mkdirs(path)) {
      throw new IOException("the folder cannot be created");
    }
  }

  /** Deletes a file or an empty folder, and tells whether that worked. */
  boolean delete() {
    try {
      return fileSystem().delete(path, false);
    } catch (IOException stays) {
      return false;
    }
  }

  @Override
  public String toString() {
    return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString();
  }
}
