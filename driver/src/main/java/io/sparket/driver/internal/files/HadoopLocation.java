package io.sparket.driver.internal.files;

import io.sparket.kernels.RefusalException;
import java.io.DataInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.security.AccessControlException;
import org.jspecify.annotations.Nullable;

/** A place on a Hadoop file system, which each JVM opens for itself from the driver's settings. */
final class HadoopLocation extends Location {
  private static final long serialVersionUID = 1;

  private interface Call<T> {
    T on(FileSystem system, Path path) throws IOException;
  }

  private final Path path;
  private final HadoopSettings settings;
  private transient @Nullable FileSystem opened;

  private HadoopLocation(Path path, HadoopSettings settings, @Nullable FileSystem opened) {
    this.path = path;
    this.settings = settings;
    this.opened = opened;
  }

  /** Resolves a URI, or a path on the default file system. */
  static Location locate(String name, HadoopSettings settings) {
    try {
      Path path = FileNames.isUri(name) ? new Path(name) : plain(name);
      FileSystem system = path.getFileSystem(settings.configuration());
      // Opening it has added its settings, such as hdfs-site.xml, which executors need too.
      HadoopSettings all = HadoopSettings.of(settings.configuration());
      return new HadoopLocation(system.makeQualified(path), all, system);
    } catch (IOException | RuntimeException e) {
      RefusalException refusal = FileLayer.unusable(name, reason(e));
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
      opened = path.getFileSystem(settings.configuration());
    }
    // The parts have checksums of their own, so Hadoop's hidden .crc files would be clutter.
    return opened instanceof LocalFileSystem local ? local.getRawFileSystem() : opened;
  }

  private <T> T call(Call<T> call) throws IOException {
    try {
      return call.on(system(), path);
    } catch (FileNotFoundException e) {
      throw causedBy(new NoSuchFileException(uri()), e);
    } catch (AccessControlException e) {
      throw causedBy(new AccessDeniedException(uri(), null, reason(e)), e);
    } catch (AccessDeniedException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // A missing connector or an unknown host is unchecked, and a server's message has its stack.
      throw new IOException(reason(e), e);
    }
  }

  private static IOException causedBy(IOException failure, IOException cause) {
    failure.initCause(cause);
    return failure;
  }

  @Override
  public String name() {
    return path.getName();
  }

  @Override
  public synchronized Location child(String name) {
    return new HadoopLocation(new Path(path, plain(name)), settings, opened);
  }

  @Override
  synchronized Location sibling(String name) {
    Path folder = path.isRoot() ? path : path.getParent();
    return new HadoopLocation(
        new Path(folder, plain(name.isEmpty() ? "." : name)), settings, opened);
  }

  @Override
  public String uri() {
    return path.toString();
  }

  private static Status describe(FileStatus file) {
    return new Status(
        file.getPath().getName(), file.isDirectory(), file.getLen(), file.getModificationTime());
  }

  @Override
  public Optional<Status> status() throws IOException {
    try {
      return Optional.of(describe(call(FileSystem::getFileStatus)));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    }
  }

  @Override
  public List<Status> list() throws IOException {
    try {
      FileStatus[] entries = call(FileSystem::listStatus);
      return Arrays.stream(entries).map(HadoopLocation::describe).toList();
    } catch (NoSuchFileException absent) {
      return List.of();
    }
  }

  @Override
  public DataInputStream open(long offset) throws IOException {
    FSDataInputStream in = call(FileSystem::open);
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
  public NewFile start() throws IOException {
    FSDataOutputStream file = call((system, own) -> system.create(own, false));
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
  public void makeFolder() throws IOException {
    if (!call(FileSystem::mkdirs)) {
      throw new IOException("the folder cannot be created");
    }
  }

  @Override
  public void replaceBy(Location draft) throws IOException {
    Renames.replace(system(), ((HadoopLocation) draft).path, path);
  }

  @Override
  boolean remove(boolean recursive) {
    try {
      cancelDeleteOnExit();
      return call((system, own) -> system.delete(own, recursive));
    } catch (IOException stays) {
      return false;
    }
  }

  @Override
  public String toString() {
    return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : uri();
  }

  @Override
  public void deleteOnExit() throws IOException {
    call(FileSystem::deleteOnExit);
  }

  @Override
  boolean cancelDeleteOnExit() throws IOException {
    return call(FileSystem::cancelDeleteOnExit);
  }
}
