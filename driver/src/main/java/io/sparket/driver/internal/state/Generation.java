package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Destination;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.spark.Causes;
import io.sparket.kernels.RefusalException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;

/** The folder of one stored state. It counts only once its manifest, written last, is there. */
public record Generation(Location folder) {
  static final String MANIFEST = "manifest.json";
  static final String ANSWERS = "answers.bin";

  private static final Pattern OWN_FILE =
      Pattern.compile(
          "part-\\d{7}-\\p{XDigit}{8}\\.bin|answers\\.bin|\\.manifest\\.json\\..*\\.tmp");

  /** Returns a random suffix that keeps the files of different attempts apart. */
  static String tag() {
    return UUID.randomUUID().toString().substring(0, 8);
  }

  /** Returns the file of a checkpoint's answers. */
  public Location answers() {
    return folder.child(ANSWERS);
  }

  public String name() {
    return folder.name();
  }

  boolean isCommitted() throws IOException {
    return folder.child(MANIFEST).status().isPresent();
  }

  public StateManifest manifest() {
    StateManifest manifest = ManifestJson.read(folder.child(MANIFEST));
    try {
      Optional<Manifest.Part> missing = firstMissing(manifest.files());
      if (missing.isPresent()) {
        throw new DamagedStateException(
            folder.child(missing.get().file()),
            "it is missing, or does not have " + missing.get().bytes() + " bytes");
      }
    } catch (IOException e) {
      throw new DamagedStateException(folder, e);
    }
    return manifest;
  }

  private Optional<Manifest.Part> firstMissing(List<Manifest.Part> parts) throws IOException {
    Map<String, Long> sizes = new HashMap<>();
    folder.list().forEach(file -> sizes.put(file.name(), file.bytes()));
    return parts.stream()
        .filter(part -> sizes.getOrDefault(part.file(), -1L) != part.bytes())
        .findFirst();
  }

  /**
   * Stores an engine's amplitudes, from which any recovery then starts. A failure leaves no file.
   */
  public void write(
      Snapshot snapshot,
      Optional<Manifest.Position> position,
      Optional<Destination.Content> answers) {
    try {
      folder.makeFolder();
      folder.deleteOnExit();
      Snapshot.Written written = snapshot.write(folder, position);
      List<Manifest.Part> parts = written.manifest().files();
      if (firstMissing(parts).isPresent()) {
        throw notShared(folder);
      }
      Set<String> kept = new TreeSet<>();
      parts.forEach(part -> kept.add(part.file()));
      deleteOwnFiles(kept);
      if (answers.isPresent()) {
        answers().create(answers.get());
      }

      folder.keepOnExit();
      folder.child(MANIFEST).commit(out -> out.write(ManifestJson.write(written.manifest())));
      written.onCommit().run();
    } catch (IOException e) {
      delete();
      throw new WriteFailedException(folder, e);
    } catch (RuntimeException e) {
      delete();
      Optional<WriteFailedException> write = Causes.find(e, WriteFailedException.class);
      throw write.isPresent() ? write.get() : e;
    }
  }

  static RefusalException notShared(Location place) {
    return new RefusalException(
        "the executors wrote to their own "
            + place
            + ", which the driver cannot see; use a file system that all hosts share");
  }

  /** Deletes what Sparket wrote here, the manifest first. What stays is tried again next time. */
  void delete() {
    folder.child(MANIFEST).delete();
    try {
      deleteOwnFiles(Set.of());
      folder.delete();
    } catch (IOException e) {
      System.getLogger(Generation.class.getName())
          .log(System.Logger.Level.WARNING, "Cannot delete " + folder, e);
    }
  }

  private void deleteOwnFiles(Set<String> kept) throws IOException {
    for (Location.Status file : folder.list()) {
      String name = file.name();
      if (OWN_FILE.matcher(name).matches() && !kept.contains(name)) {
        folder.child(name).delete();
      }
    }
  }
}
