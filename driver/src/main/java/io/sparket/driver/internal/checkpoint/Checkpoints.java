package io.sparket.driver.internal.checkpoint;

import io.sparket.driver.internal.files.Destination;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.spark.Causes;
import io.sparket.driver.internal.spark.UnrecoverableLossException;
import io.sparket.driver.internal.state.DamagedStateException;
import io.sparket.driver.internal.state.Generation;
import io.sparket.driver.internal.state.Manifest;
import io.sparket.driver.internal.state.Snapshot;
import io.sparket.driver.internal.state.StateFolder;
import io.sparket.driver.internal.state.StateManifest;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.library.internal.method.Seeds;
import io.sparket.library.job.SettingException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The checkpoints of one job: it finds the one to resume from, and keeps the latest two. */
public final class Checkpoints {
  private static final String OTHER_JOB_WAY_OUT =
      ". Rerun that job, give `checkpoint` another folder, or delete this one.";

  /** How often a job may lose its state without reaching another checkpoint. */
  private static final int MOST_RERUNS = 3;

  private final StateFolder folder;
  private final Map<String, String> job;
  private final UnaryOperator<Map<String, String>> ofFirstFormat;
  private final Consumer<String> warnings;

  /** Those that may serve, newest first. */
  private final List<Candidate> candidates = new ArrayList<>();

  /** The names of other jobs' checkpoints, which are never deleted. */
  private final Set<String> foreign = new TreeSet<>();

  private final List<String> faults = new ArrayList<>();
  private long seed;
  private Optional<Generation> lastGood = Optional.empty();
  private Optional<SectorSpace> sector = Optional.empty();
  private boolean advanced;

  private record Candidate(
      Generation generation, StateManifest manifest, Manifest.Position position) {}

  /**
   * The newest checkpoint has proved to be damaged, so the job must start again from an earlier.
   */
  private static final class FallBack extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * Reads the manifests in a folder, and refuses it if it has some and none can serve this job.
   *
   * @param job each setting that the answers depend on, with its value
   * @param ofFirstFormat returns the same for the job that a checkpoint of format 1 describes
   * @param askedSeed the seed that the user fixed, if any
   */
  public Checkpoints(
      Location root,
      Map<String, String> job,
      UnaryOperator<Map<String, String>> ofFirstFormat,
      OptionalLong askedSeed,
      Consumer<String> warnings) {
    this.folder = StateFolder.ofCheckpoints(root);
    this.job = Map.copyOf(job);
    this.ofFirstFormat = ofFirstFormat;
    this.warnings = warnings;
    folder.requireWritable();
    survey(askedSeed);
  }

  private void survey(OptionalLong askedSeed) {
    candidates.clear();
    faults.clear();
    OptionalLong wanted = askedSeed;
    List<String> strangers = new ArrayList<>();
    for (Generation generation : folder.committed()) {
      try {
        StateManifest manifest = generation.manifest();
        Optional<String> difference = difference(manifest, wanted);
        if (difference.isPresent()) {
          strangers.add(ofAnotherJob(generation, difference.get()));
          foreign.add(generation.name());
        } else {
          Manifest.Position position = manifest.position().orElseThrow();
          candidates.add(new Candidate(generation, manifest, position));
          wanted = OptionalLong.of(position.seed());
        }
      } catch (DamagedStateException damage) {
        faults.add(Location.reason(damage));
      }
    }
    if (candidates.isEmpty() && !strangers.isEmpty()) {
      throw new SettingException("checkpoint", strangers.get(0) + OTHER_JOB_WAY_OUT);
    }
    if (candidates.isEmpty() && !faults.isEmpty()) {
      throw noneIsGood();
    }
    faults.addAll(strangers);
    seed = wanted.orElseGet(Seeds::drawn);
  }

  /** Says how the job that wrote a manifest differs from this one, if it does. */
  private Optional<String> difference(StateManifest manifest, OptionalLong wantedSeed) {
    if (manifest.position().isEmpty()) {
      return Optional.of("it is a saved state");
    }
    Manifest.Position position = manifest.position().get();
    Map<String, String> other;
    try {
      other = position.version() == 1 ? ofFirstFormat.apply(position.job()) : position.job();
    } catch (RefusalException unlike) {
      return Optional.of(Location.reason(unlike));
    }
    // A difference in one of these changes others too, so it is the one to name.
    Set<String> names =
        new LinkedHashSet<>(List.of("verb", "method", "qubits", "initial", "time", "steps"));
    names.addAll(new TreeSet<>(job.keySet()));
    names.addAll(other.keySet());
    for (String name : names) {
      String was = other.getOrDefault(name, "absent");
      String is = job.getOrDefault(name, "absent");
      if (!was.equals(is)) {
        boolean digests = was.startsWith("#") && is.startsWith("#");
        return Optional.of(
            "`" + name + "` " + (digests ? "has changed" : "was " + was + " and is now " + is));
      }
    }
    long is = wantedSeed.orElse(position.seed());
    return is == position.seed()
        ? Optional.empty()
        : Optional.of("`seed` was " + position.seed() + " and is now " + is);
  }

  private static String ofAnotherJob(Generation generation, String difference) {
    return generation.folder() + " is a checkpoint of another job: " + difference;
  }

  /** Returns the refusal for a rerun that turns out not to make the checkpoint's calls. */
  RefusalException diverged() {
    return new SettingException(
        "checkpoint",
        ofAnotherJob(lastGood.orElseThrow(), "its gates or questions differ") + OTHER_JOB_WAY_OUT);
  }

  private RefusalException noneIsGood() {
    return new SettingException(
        "checkpoint",
        String.join("\n", faults)
            + "\nThere is no good checkpoint to fall back to. To start afresh, delete the"
            + " checkpoints in "
            + folder.root()
            + " or give `checkpoint` another folder.");
  }

  /** Returns the seed that the job must use. */
  public long seed() {
    return seed;
  }

  /**
   * Tells whether the job began on the full engine. A method makes other calls on the sector
   * engine, so it cannot change.
   */
  public boolean needFullEngine() {
    return !candidates.isEmpty() && candidates.get(0).manifest().sector().isEmpty();
  }

  /** Notes the sector that the job's engine stores, if any. */
  public void runIn(Optional<SectorSpace> stored) {
    sector = stored;
  }

  Optional<SectorSpace> sector() {
    return sector;
  }

  private void requireSameEngine(Candidate newest) {
    Optional<SectorSpace> written = newest.manifest().sector();
    if (written.equals(sector)) {
      return;
    }
    throw new SettingException(
        "checkpoint",
        newest.generation().folder()
            + (written.isPresent() && sector.isEmpty()
                ? " is a checkpoint of the sector engine, but this run needs the full engine. Rerun it with the `memory`, `master` and `save-state` that it had"
                : " stores other basis states than this run does. Rerun it with the release that wrote it")
            + ", give `checkpoint` another folder, or delete this one.");
  }

  Map<String, String> job() {
    return job;
  }

  /** Runs a job, and again from a checkpoint whenever one is damaged or Spark loses the state. */
  public <T> T run(Duration every, Function<CallLog, T> attempt) {
    return run(new Pacer(every, System::nanoTime), attempt);
  }

  <T> T run(Pacer pacer, Function<CallLog, T> attempt) {
    for (int fruitless = 0; ; ) {
      advanced = false;
      try (CallLog log = new CallLog(this, pacer)) {
        pacer.restart();
        return attempt.apply(log);
      } catch (FallBack damaged) {
        candidates.remove(0);
      } catch (RuntimeException loss) {
        // The sector engine recovers from the checkpoint that it loaded, which later ones replace.
        boolean sourceIsGone =
            advanced && sector.isPresent() && DamagedStateException.explains(loss);
        if (!(loss instanceof UnrecoverableLossException) && !sourceIsGone) {
          throw loss;
        }
        fruitless = advanced ? 0 : fruitless + 1;
        if (fruitless > MOST_RERUNS) {
          throw loss;
        }
        warnings.accept("part of the state was lost; going back to the last checkpoint");
        survey(OptionalLong.of(seed));
      }
    }
  }

  /** Reads the answers of the newest checkpoint that has them whole, and returns where it stood. */
  Optional<Manifest.Position> restore(AnswerLog answers) {
    for (; !candidates.isEmpty(); candidates.remove(0)) {
      Candidate newest = candidates.get(0);
      requireSameEngine(newest);
      try {
        answers.restore(newest.generation().answers(), newest.position());
        lastGood = Optional.of(newest.generation());
        return Optional.of(newest.position());
      } catch (DamagedStateException damage) {
        faults.add(Location.reason(damage));
      }
    }
    if (!faults.isEmpty()) {
      throw noneIsGood();
    }
    return Optional.empty();
  }

  /** Has that checkpoint's amplitudes loaded from its folder, and returns what they are. */
  Manifest.Content load(BiConsumer<Location, StateManifest> loader) {
    Candidate newest = candidates.get(0);
    try {
      loader.accept(newest.generation().folder(), newest.manifest());
      return newest.position().content();
    } catch (RuntimeException failure) {
      faults.add(
          Location.reason(
              Causes.find(failure, DamagedStateException.class).orElseThrow(() -> failure)));
      throw new FallBack();
    }
  }

  /** Notes that the job has reached that checkpoint. */
  void resumed() {
    faults.forEach(
        fault -> warnings.accept(fault + "; resuming from " + lastGood.orElseThrow().folder()));
  }

  void write(Snapshot snapshot, Manifest.Position position, Destination.Content answers) {
    Set<String> kept = new TreeSet<>(foreign);
    lastGood.ifPresent(previous -> kept.add(previous.name()));
    lastGood =
        Optional.of(
            folder.add(
                added -> added.write(snapshot, Optional.of(position), Optional.of(answers)), kept));
    advanced = true;
  }
}
