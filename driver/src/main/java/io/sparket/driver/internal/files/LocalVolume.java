package io.sparket.driver.internal.files;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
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

/** The files of this machine, through the JDK alone. */
final class LocalVolume implements Volume {
  private static final long serialVersionUID = 1;

  static Location locate(Path path) {
    return new Location(path.toString(), new LocalVolume());
  }

  @Override
  public String name(String path) {
    return Objects.toString(Path.of(path).getFileName(), "");
  }

  @Override
  public String child(String folder, String name) {
    return Path.of(folder, name).toString();
  }

  @Override
  public String sibling(String path, String name) {
    return Path.of(path).resolveSibling(name).toString();
  }

  @Override
  public String uri(String path) {
    return "file:" + Path.of(path).toAbsolutePath();
  }

  @Override
  public Optional<Location.Status> status(String path) throws IOException {
    try {
      BasicFileAttributes file = Files.readAttributes(Path.of(path), BasicFileAttributes.class);
      return Optional.of(
          new Location.Status(
              name(path), file.isDirectory(), file.size(), file.lastModifiedTime().toMillis()));
    } catch (AccessDeniedException e) {
      throw e;
    } catch (FileSystemException absentOrBelowAFile) {
      return Optional.empty();
    }
  }

  @Override
  public List<Location.Status> list(String path) throws IOException {
    if (!Files.isDirectory(Path.of(path))) {
      return status(path).stream().toList();
    }
    List<Location.Status> entries = new ArrayList<>();
    try (DirectoryStream<Path> folder = Files.newDirectoryStream(Path.of(path))) {
      for (Path entry : folder) {
        status(entry.toString()).ifPresent(entries::add);
      }
    }
    return entries;
  }

  @Override
  public InputStream open(String path, long offset) throws IOException {
    FileInputStream in = new FileInputStream(path);
    try {
      in.skipNBytes(offset);
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public NewFile create(String path) throws IOException {
    makeFolder(String.valueOf(Path.of(path).toAbsolutePath().getParent()));
    Unfinished.unlessEnding(() -> Files.createFile(Path.of(path)));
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
  public void makeFolder(String path) throws IOException {
    // JDK 17 would refuse a link to a folder.
    if (!Files.isDirectory(Path.of(path))) {
      Unfinished.unlessEnding(() -> Files.createDirectories(Path.of(path)));
    }
  }

  @Override
  public void inheritPermissions(String draft, String target) throws IOException {
    Path file = Path.of(target);
    PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (old != null && Files.isRegularFile(file)) {
      Files.setPosixFilePermissions(Path.of(draft), old.readAttributes().permissions());
    }
  }

  @Override
  public void replace(String draft, String target) throws IOException {
    if (Files.isDirectory(Path.of(target))) {
      throw new IOException(name(target) + " is a folder");
    }
    Files.move(Path.of(draft), Path.of(target), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public boolean delete(String path, boolean recursive) throws IOException {
    return recursive ? Unfinished.delete(Path.of(path)) : Files.deleteIfExists(Path.of(path));
  }

  @Override
  public void deleteOnExit(String path) throws IOException {
    Unfinished.add(Path.of(path));
  }

  @Override
  public boolean cancelDeleteOnExit(String path) {
    return Unfinished.remove(Path.of(path));
  }
}
