package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.RefusalException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The numbered generations of one kind in a folder. A new one is complete before an old one goes,
 * and nothing else in the folder is touched.
 *
 * @param kind what their names begin with
 */
public record StateFolder(Location root, String kind) {
  static StateFolder ofStates(Location root) {
    return new StateFolder(root, "state");
  }

  public static StateFolder ofCheckpoints(Location root) {
    return new StateFolder(root, "checkpoint");
  }

  /** Refuses a place that cannot be written to, before any work is spent. */
  public void requireWritable() {
    try {
      Optional<Location.Status> status = root.status();
      if (status.isPresent() && !status.get().isFolder()) {
        throw new RefusalException(root + " is a file; name a folder for the " + kind);
      }
      Location probe = folderOf(0);
      probe.makeFolder();
      probe.delete();
      if (status.isEmpty()) {
        root.delete();
      }
    } catch (IOException e) {
      throw root.unwritable(e);
    }
  }

  /** Returns the complete generations, newest first. */
  public List<Generation> committed() {
    try {
      List<Generation> committed = new ArrayList<>();
      for (Generation generation : all()) {
        if (generation.isCommitted()) {
          committed.add(generation);
        }
      }
      return committed;
    } catch (IOException e) {
      throw new RefusalException("cannot read " + root + ": " + Location.reason(e), e);
    }
  }

  private List<Generation> all() throws IOException {
    return root.list().stream()
        .filter(Location.Status::isFolder)
        .map(Location.Status::name)
        .filter(name -> name.matches(kind + "-\\d{9}-\\p{XDigit}{8}"))
        .sorted(Comparator.reverseOrder())
        .map(name -> new Generation(root.child(name)))
        .toList();
  }

  private Location folderOf(int number) {
    return root.child(String.format(Locale.ROOT, "%s-%09d-%s", kind, number, Generation.tag()));
  }

  /** Has a new generation written, and then deletes all others but those named. */
  public Generation add(Consumer<Generation> writer, Set<String> kept) {
    List<Generation> older;
    try {
      older = all();
      for (Generation generation : older) {
        if (!generation.isCommitted()) {
          generation.delete();
        }
      }
    } catch (IOException e) {
      throw new WriteFailedException(root, e);
    }
    int last = older.isEmpty() ? 0 : Integer.parseInt(older.get(0).name().split("-", -1)[1]);
    Generation added = new Generation(folderOf(last + 1));
    writer.accept(added);

    for (Generation generation : older) {
      if (!kept.contains(generation.name())) {
        generation.delete();
      }
    }
    return added;
  }
}
