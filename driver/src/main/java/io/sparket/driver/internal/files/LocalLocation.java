package io.sparket.driver.internal.files;

import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A place on this machine, reached through the JDK alone. */
final class LocalLocation extends Location {
  private static final long serialVersionUID = 1;

  /** A {@link Path} cannot be serialised. */
  private final String path;

  LocalLocation(Path path) {
    this.path = path.toString();
  }

  Path path() {
    return Path.of(path);
  }

  @Override
  public String name() {
    return Objects.toString(path().getFileName(), "");
  }

  @Override
  public Location child(String name) {
    return new LocalLocation(Path.of(path, name));
  }

  @Override
  Location sibling(String name) {
    return new LocalLocation(path().resolveSibling(name));
  }

  @Override
  public String uri() {
    return "file:" + path().toAbsolutePath();
  }

  @Override
  public Optional<Status> status() throws IOException {
    try {
      BasicFileAttributes file = Files.readAttributes(path(), BasicFileAttributes.class);
      return Optional.of(
          new Status(name(), file.isDirectory(), file.size(), file.lastModifiedTime().toMillis()));
    } catch (AccessDeniedException e) {
      throw e;
    } catch (FileSystemException absentOrBelowAFile) {
      return Optional.empty();
    }
  }

  @Override
  public List<Status> list() throws IOException {
    if (!Files.isDirectory(path())) {
      return status().stream().toList();
    }
    List<Status> entries = new ArrayList<>();
    try (DirectoryStream<Path> folder = Files.newDirectoryStream(path())) {
      for (Path entry : folder) {
        new LocalLocation(entry).status().ifPresent(entries::add);
      }
    }
    return entries;
  }

  @Override
  public DataInputStream open(long offset) throws IOException {
    FileInputStream in = new FileInputStream(path);
    try {
      in.skipNBytes(offset);
      return new DataInputStream(in);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public NewFile start() throws IOException {
    new LocalLocation(Objects.requireNonNull(path().toAbsolutePath().getParent())).makeFolder();
    Unfinished.unlessEnding(() -> Files.createFile(path()));
    // Unlike a channel, this stream is not closed by an interrupt.
    FileOutputStream file = new FileOutputStream(path);
    return new NewFile(file) {
      @Override
      public boolean publish() {
        return true;
      }

      @Override
      void sync() throws IOException {
        file.getChannel().force(false);
      }
    };
  }

  @Override
  public void makeFolder() throws IOException {
    // JDK 17 would refuse a link to a folder.
    if (!Files.isDirectory(path())) {
      Unfinished.unlessEnding(() -> Files.createDirectories(path()));
    }
  }

  @Override
  void lendPermissions(Location draft) throws IOException {
    Path file = path();
    PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (old != null && Files.isRegularFile(file)) {
      Files.setPosixFilePermissions(
          ((LocalLocation) draft).path(), old.readAttributes().permissions());
    }
  }

  @Override
  public void replaceBy(Location draft) throws IOException {
    if (Files.isDirectory(path())) {
      throw new IOException(name() + " is a folder");
    }
    Files.move(((LocalLocation) draft).path(), path(), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  boolean remove(boolean recursive) {
    cancelDeleteOnExit();
    return recursive ? Unfinished.delete(path()) : path().toFile().delete();
  }

  @Override
  public String toString() {
    return path;
  }

  @Override
  public void deleteOnExit() throws IOException {
    Unfinished.add(path());
  }

  @Override
  boolean cancelDeleteOnExit() {
    return Unfinished.remove(path());
  }
}
