package io.sparket.driver.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.settings.Settings;
import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.method.Seeds;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.job.SettingException;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;

/** The folder of one sweep's results, which no other spec, seed or input may join. */
public final class SweepFolder {
  static final String CSV = "results.csv";
  static final String PARQUET = "results.parquet";
  private static final String MANIFEST = "sweep.json";
  private static final String SPEC = "spec.yaml";
  private static final String WAY_OUT = "; choose another `output`, or delete the folder";

  final Location root;
  final Spec spec;
  private final SweepManifest manifest;
  private final int round;
  private final BitSet finished;

  /**
   * What decides the results besides the spec.
   *
   * @param seed the seed, if the user chose one
   * @param release this version of Sparket
   * @param inputs the digest of each input that exists, by its name in the spec
   * @param inputsOfPoint the names of the inputs that a point reads
   */
  public record Origin(
      OptionalLong seed,
      String release,
      Map<String, String> inputs,
      Function<Settings, Set<String>> inputsOfPoint) {}

  private SweepFolder(
      Location root, Spec spec, SweepManifest manifest, int round, BitSet finished) {
    this.round = round;
    this.finished = finished;
    this.root = root;
    this.spec = spec;
    this.manifest = manifest;
  }

  /** Starts a folder or resumes it. A refusal leaves it as it was. */
  public static SweepFolder open(Location root, Spec spec, Origin origin) {
    try {
      Optional<SweepManifest> stored = stored(root);
      SweepFolder folder =
          stored.isPresent() ? resume(root, spec, origin, stored.get()) : start(root, spec, origin);
      if (!stored.equals(Optional.of(folder.manifest))) {
        root.child(MANIFEST).commit(folder.manifest::writeTo);
      }
      byte[] text = spec.source.verbatim().getBytes(UTF_8);
      root.child(SPEC).commit(out -> out.write(text));
      folder.journalFolder().makeFolder();
      return folder;
    } catch (IOException e) {
      throw new SettingException(
          "output",
          "`output` " + root + ": " + Location.reason(e) + "; choose a folder that can be written",
          e);
    }
  }

  private static Optional<SweepManifest> stored(Location root) throws IOException {
    if (root.status().filter(status -> !status.isFolder()).isPresent()) {
      throw refusal(root, "this is a file; a sweep writes a folder");
    }
    Location file = root.child(MANIFEST);
    if (file.status().isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = file.open()) {
      return Optional.of(SweepManifest.read(SourceText.of(file.toString(), in.readAllBytes())));
    }
  }

  private static SweepFolder start(Location root, Spec spec, Origin origin) throws IOException {
    if (root.list().stream().anyMatch(entry -> !entry.name().startsWith("."))) {
      throw refusal(root, "the folder holds other files; name a new or an empty one");
    }
    String id = Integer.toHexString(ThreadLocalRandom.current().nextInt());
    long seed = origin.seed().orElseGet(Seeds::drawn);
    return new SweepFolder(
        root,
        spec,
        manifest(id, new TreeMap<>(Map.of(1, origin.release())), seed, spec, origin),
        1,
        new BitSet());
  }

  private static SweepManifest manifest(
      String id, NavigableMap<Integer, String> releases, long seed, Spec spec, Origin origin) {
    return new SweepManifest(id, releases, seed, spec.size(), spec.fingerprint(), origin.inputs());
  }

  private static SweepFolder resume(Location root, Spec spec, Origin origin, SweepManifest old)
      throws IOException {
    if (!old.spec().equals(spec.fingerprint())) {
      throw refusal(
          root, "it holds results of another spec or `precision` (see its " + SPEC + ")" + WAY_OUT);
    }
    if (origin.seed().orElse(old.seed()) != old.seed()) {
      throw refusal(root, "it holds results of the seed " + old.seed() + WAY_OUT);
    }
    Journals journals = new Journals(journalFolder(root, old));
    BitSet finished = new BitSet();
    journals.forEach(result -> finished.set(result.point(), result.failure().isEmpty()));
    int round = Math.max(journals.nextRound(), old.releases().lastKey());
    NavigableMap<Integer, String> releases = new TreeMap<>(old.releases());
    if (finished.cardinality() < spec.size() && !old.releaseOf(round).equals(origin.release())) {
      releases.put(round, origin.release());
    }
    SweepFolder folder =
        new SweepFolder(
            root, spec, manifest(old.id(), releases, old.seed(), spec, origin), round, finished);
    folder.requireSameInputs(old, origin);
    return folder;
  }

  /** An input may change while no result rests on it, so that a broken file can be mended. */
  private void requireSameInputs(SweepManifest old, Origin origin) {
    Set<String> changed = new HashSet<>(old.inputs().keySet());
    changed.removeIf(name -> Objects.equals(old.inputs().get(name), origin.inputs().get(name)));
    for (int point = finished.nextSetBit(0);
        point >= 0 && !changed.isEmpty();
        point = finished.nextSetBit(point + 1)) {
      for (String name : origin.inputsOfPoint().apply(spec.grid.settings(point))) {
        if (changed.contains(name)) {
          throw refusal(root, "it holds results from before " + name + " changed" + WAY_OUT);
        }
      }
    }
  }

  private static RefusalException refusal(Location root, String cause) {
    return new SettingException("output", "`output` " + root + ": " + cause);
  }

  /** Returns the seed from which each point's is derived. */
  public long seed() {
    return manifest.seed();
  }

  /** Returns how many points earlier runs finished. */
  public int finished() {
    return finished.cardinality();
  }

  /** Returns the points that earlier runs did not reach, or failed at. */
  int[] pending() {
    BitSet pending = new BitSet();
    pending.set(0, spec.size());
    pending.andNot(finished);
    return pending.stream().toArray();
  }

  /** Returns the number of this run of the sweep, from 1. */
  int round() {
    return round;
  }

  Location journalFolder() {
    return journalFolder(root, manifest);
  }

  private static Location journalFolder(Location root, SweepManifest manifest) {
    return root.child("_points").child(manifest.id());
  }

  /** Writes the table of all points, once each has a record. */
  public Table publish() throws IOException {
    if (!stored(root).equals(Optional.of(manifest))) {
      throw new IOException("another sweep has taken " + root + WAY_OUT);
    }
    Table table = new Table(spec, manifest, new Journals(journalFolder()));
    root.child(PARQUET).commit(out -> ParquetTable.write(table, out));
    root.child(CSV).commit(table::writeCsv);
    return table;
  }
}
