package io.sparket.driver.internal.hadoop;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A name on a {@link HadoopFileSystem}. An absolute one prints as its URI. */
record HadoopPath(HadoopFileSystem system, boolean absolute, List<String> names) implements Path {
  static HadoopPath parse(HadoopFileSystem system, String text) {
    List<String> names = Arrays.stream(text.split("/")).filter(name -> !name.isEmpty()).toList();
    return new HadoopPath(system, text.startsWith("/"), names);
  }

  static HadoopPath cast(Path path) {
    if (path instanceof HadoopPath own) {
      return own;
    }
    throw new ProviderMismatchException(path + " is not on a Hadoop file system");
  }

  org.apache.hadoop.fs.Path toHadoop() {
    return new org.apache.hadoop.fs.Path(toAbsolutePath().toString());
  }

  @Override
  public FileSystem getFileSystem() {
    return system;
  }

  @Override
  public boolean isAbsolute() {
    return absolute;
  }

  @Override
  public @Nullable Path getRoot() {
    return absolute ? new HadoopPath(system, true, List.of()) : null;
  }

  @Override
  public @Nullable Path getFileName() {
    return names.isEmpty() ? null : getName(names.size() - 1);
  }

  @Override
  public @Nullable Path getParent() {
    return names.size() <= 1
        ? (names.isEmpty() ? null : getRoot())
        : new HadoopPath(system, absolute, names.subList(0, names.size() - 1));
  }

  @Override
  public int getNameCount() {
    return names.size();
  }

  @Override
  public Path getName(int index) {
    return subpath(index, index + 1);
  }

  @Override
  public Path subpath(int begin, int end) {
    return new HadoopPath(system, false, names.subList(begin, end));
  }

  @Override
  public boolean startsWith(Path other) {
    return other instanceof HadoopPath start
        && start.system.equals(system)
        && start.absolute == absolute
        && Collections.indexOfSubList(names, start.names) == 0;
  }

  @Override
  public boolean endsWith(Path other) {
    if (!(other instanceof HadoopPath end) || end.absolute) {
      return equals(other);
    }
    int skipped = names.size() - end.names.size();
    return skipped >= 0 && names.subList(skipped, names.size()).equals(end.names);
  }

  @Override
  public Path normalize() {
    List<String> kept = new ArrayList<>();
    for (String name : names) {
      int last = kept.size() - 1;
      if (name.equals("..") && last >= 0 && !kept.get(last).equals("..")) {
        kept.remove(last);
      } else if (!name.equals(".") && !(name.equals("..") && absolute)) {
        kept.add(name);
      }
    }
    return new HadoopPath(system, absolute, List.copyOf(kept));
  }

  /** Also takes a relative path of another file system. */
  @Override
  public Path resolve(Path other) {
    if (other.isAbsolute()) {
      return other;
    }
    Stream<String> added = parse(system, other.toString()).names.stream();
    return new HadoopPath(system, absolute, Stream.concat(names.stream(), added).toList());
  }

  @Override
  public Path relativize(Path other) {
    HadoopPath target = cast(other);
    int shared = 0;
    while (shared < Math.min(names.size(), target.names.size())
        && names.get(shared).equals(target.names.get(shared))) {
      shared++;
    }
    List<String> way = new ArrayList<>(Collections.nCopies(names.size() - shared, ".."));
    way.addAll(target.names.subList(shared, target.names.size()));
    return new HadoopPath(system, false, List.copyOf(way));
  }

  @Override
  public URI toUri() {
    return toHadoop().toUri();
  }

  @Override
  public Path toAbsolutePath() {
    return new HadoopPath(system, true, names);
  }

  /** Hadoop has no symbolic links. */
  @Override
  public Path toRealPath(LinkOption... options) throws IOException {
    Path real = toAbsolutePath().normalize();
    system.provider().checkAccess(real);
    return real;
  }

  @Override
  public WatchKey register(
      WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
    throw new UnsupportedOperationException("a Hadoop file system cannot be watched");
  }

  @Override
  public int compareTo(Path other) {
    return toString().compareTo(other.toString());
  }

  @Override
  public String toString() {
    return (absolute ? system + "/" : "") + String.join("/", names);
  }
}
