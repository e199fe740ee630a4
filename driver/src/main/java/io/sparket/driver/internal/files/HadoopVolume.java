package io.sparket.driver.internal.files;

import io.sparket.kernels.RefusalException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.security.AccessControlException;
import org.jspecify.annotations.Nullable;

/** A Hadoop file system, which each JVM opens for itself from the driver's settings. */
final class HadoopVolume implements Volume {
  private static final long serialVersionUID = 1;

  private interface Call<T> {
    T on(FileSystem system, Path path) throws IOException;
  }

  private final URI uri;
  private final HadoopSettings settings;
  private transient @Nullable FileSystem opened;

  /** Opening the file system adds its settings, such as hdfs-site.xml, so that comes first. */
  private HadoopVolume(FileSystem system, Configuration configuration) {
    uri = system.getUri();
    opened = system;
    settings = HadoopSettings.of(configuration);
  }

  /** Resolves a URI, or a path on the default file system. */
  static Location locate(String name, HadoopSettings settings) {
    try {
      Path path = FileNames.isUri(name) ? new Path(name) : plain(name);
      FileSystem system = path.getFileSystem(settings.configuration());
      return new Location(
          system.makeQualified(path).toString(),
          new HadoopVolume(system, settings.configuration()));
    } catch (IOException | RuntimeException e) {
      RefusalException refusal = FileLayer.unusable(name, Location.reason(e));
      refusal.addSuppressed(e);
      throw refusal;
    }
  }

  /** Hadoop would take what precedes a colon, as in a time of day, for a scheme. */
  private static Path plain(String name) {
    return new Path(null, null, name);
  }

  private synchronized FileSystem system() throws IOException {
    if (opened == null) {
      opened = FileSystem.get(uri, settings.configuration());
    }
    // The parts have checksums of their own, so Hadoop's hidden .crc files would be clutter.
    return opened instanceof LocalFileSystem local ? local.getRawFileSystem() : opened;
  }

  private <T> T call(String path, Call<T> call) throws IOException {
    try {
      return call.on(system(), new Path(path));
    } catch (FileNotFoundException e) {
      throw causedBy(new NoSuchFileException(path), e);
    } catch (AccessControlException e) {
      throw causedBy(new AccessDeniedException(path, null, Location.reason(e)), e);
    } catch (AccessDeniedException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // A missing connector or an unknown host is unchecked, and a server's message has its stack.
      throw new IOException(Location.reason(e), e);
    }
  }

  private static IOException causedBy(IOException failure, IOException cause) {
    failure.initCause(cause);
    return failure;
  }

  @Override
  public String name(String path) {
    return new Path(path).getName();
  }

  @Override
  public String child(String folder, String name) {
    return new Path(new Path(folder), plain(name)).toString();
  }

  @Override
  public String sibling(String path, String name) {
    Path own = new Path(path);
    return new Path(own.isRoot() ? own : own.getParent(), plain(name.isEmpty() ? "." : name))
        .toString();
  }

  @Override
  public String uri(String path) {
    return path;
  }

  private static Location.Status describe(FileStatus file) {
    return new Location.Status(
        file.getPath().getName(), file.isDirectory(), file.getLen(), file.getModificationTime());
  }

  @Override
  public Optional<Location.Status> status(String path) throws IOException {
    try {
      return Optional.of(describe(call(path, FileSystem::getFileStatus)));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    }
  }

  @Override
  public List<Location.Status> list(String path) throws IOException {
    try {
      FileStatus[] entries = call(path, FileSystem::listStatus);
      return Arrays.stream(entries).map(HadoopVolume::describe).toList();
    } catch (NoSuchFileException absent) {
      return List.of();
    }
  }

  @Override
  public InputStream open(String path, long offset) throws IOException {
    FSDataInputStream in = call(path, FileSystem::open);
    try {
      // Not every file system can seek.
      if (offset > 0) {
        in.seek(offset);
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public NewFile create(String path) throws IOException {
    FSDataOutputStream file = call(path, (system, own) -> system.create(own, false));
    boolean syncs = file.hasCapability(StreamCapabilities.HSYNC);
    return new NewFile(file) {
      @Override
      public boolean publish() throws IOException {
        if (syncs) {
          file.hflush();
        }
        return syncs;
      }

      @Override
      void sync() throws IOException {
        if (syncs) {
          file.hsync();
        }
      }

      /** An object store may warn of the flush that would come first. */
      @Override
      public void close() throws IOException {
        file.close();
      }
    };
  }

  @Override
  public void makeFolder(String path) throws IOException {
    if (!call(path, FileSystem::mkdirs)) {
      throw new IOException("the folder cannot be created");
    }
  }

  @Override
  public void replace(String draft, String target) throws IOException {
    call(
        draft,
        (system, from) -> {
          Renames.replace(system, from, new Path(target));
          return from;
        });
  }

  @Override
  public boolean delete(String path, boolean recursive) throws IOException {
    return call(path, (system, own) -> system.delete(own, recursive));
  }

  @Override
  public void deleteOnExit(String path) throws IOException {
    call(path, FileSystem::deleteOnExit);
  }

  @Override
  public boolean cancelDeleteOnExit(String path) throws IOException {
    return call(path, FileSystem::cancelDeleteOnExit);
  }
}
