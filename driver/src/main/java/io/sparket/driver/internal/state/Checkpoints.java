package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.spark.UnrecoverableLossException;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;

/** The checkpoints of one job: it finds the one to resume from, and keeps the latest two. */
public final class Checkpoints {
  private static final String OTHER_JOB_WAY_OUT =
      ". Rerun that job, give --checkpoint another folder, or delete this one.";

  /** How often a job may lose its state without reaching another checkpoint. */
  private static final int MOST_RERUNS = 3;

  private final StateFolder folder;
  private final Map<String, String> job;
  private final Consumer<String> warnings;

  /** Those that may serve, newest first. */
  private final List<Candidate> candidates = new ArrayList<>();

  /** The names of other jobs' checkpoints, which are never deleted. */
  private final Set<String> foreign = new TreeSet<>();

  private final List<String> faults = new ArrayList<>();
  private final long seed;
  private Optional<Generation> lastGood = Optional.empty();
  private boolean advanced;

  private record Candidate(Generation generation, Manifest manifest, Manifest.Position position) {}

  /**
   * Reads the manifests in a folder, and refuses it if it has some and none can serve this job.
   *
   * @param job each input and flag that the answers depend on, with its value
   * @param askedSeed the seed that the user fixed, if any
   * @param freshSeed the seed to use unless a checkpoint has one
   */
  public Checkpoints(
      Location root,
      Map<String, String> job,
      OptionalLong askedSeed,
      long freshSeed,
      Consumer<String> warnings) {
    this.folder = StateFolder.ofCheckpoints(root);
    this.job = Map.copyOf(job);
    this.warnings = warnings;
    folder.requireWritable();
    OptionalLong wanted = askedSeed;
    List<String> strangers = new ArrayList<>();
    for (Generation generation : folder.committed()) {
      try {
        Manifest manifest = generation.manifest();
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
      throw new RefusalException(strangers.get(0) + OTHER_JOB_WAY_OUT);
    }
    if (candidates.isEmpty() && !faults.isEmpty()) {
      throw noneIsGood();
    }
    faults.addAll(strangers);
    seed = wanted.orElse(freshSeed);
  }

  /** Says how the job that wrote a manifest differs from this one, if it does. */
  private Optional<String> difference(Manifest manifest, OptionalLong wantedSeed) {
    if (manifest.position().isEmpty()) {
      return Optional.of("it is a saved state");
    }
    Manifest.Position position = manifest.position().get();
    Set<String> names = new TreeSet<>(job.keySet());
    names.addAll(position.job().keySet());
    for (String name : names) {
      String was = position.job().getOrDefault(name, "absent");
      String is = job.getOrDefault(name, "absent");
      if (!was.equals(is)) {
        return Optional.of(name + " was " + was + " and is now " + is);
      }
    }
    long is = wantedSeed.orElse(position.seed());
    return is == position.seed()
        ? Optional.empty()
        : Optional.of("--seed was " + position.seed() + " and is now " + is);
  }

  private static String ofAnotherJob(Generation generation, String difference) {
    return generation.folder() + " is a checkpoint of another job: " + difference;
  }

  /** Returns the refusal for a rerun that turns out not to make the checkpoint's calls. */
  RefusalException diverged() {
    return new RefusalException(
        ofAnotherJob(lastGood.orElseThrow(), "its gates or questions differ") + OTHER_JOB_WAY_OUT);
  }

  private RefusalException noneIsGood() {
    return new RefusalException(
        String.join("\n", faults)
            + "\nThere is no good checkpoint to fall back to. To start afresh, delete the"
            + " checkpoints in "
            + folder.root()
            + " or give --checkpoint another folder.");
  }

  /** Returns the seed that the job must use. */
  public long seed() {
    return seed;
  }

  /** Runs a job, and again from its newest checkpoint whenever Spark loses the state for good. */
  public <T> T rerunAfterLoss(Function<Checkpoints, T> attempt) {
    Checkpoints current = this;
    for (int fruitless = 0; ; ) {
      try {
        return attempt.apply(current);
      } catch (UnrecoverableLossException loss) {
        fruitless = current.advanced ? 0 : fruitless + 1;
        if (fruitless > MOST_RERUNS) {
          throw loss;
        }
        warnings.accept("part of the state was lost; going back to the last checkpoint");
        current = new Checkpoints(folder.root(), job, OptionalLong.of(seed), seed, warnings);
      }
    }
  }

  /** Loads the newest good checkpoint, if the job has any, and returns where the job stood. */
  Optional<Manifest.Position> restore(ExtendedSimulator engine, AnswerLog answers) {
    for (Candidate candidate : candidates) {
      Location place = candidate.generation().folder();
      try {
        answers.restore(place.child(Generation.ANSWERS), candidate.position());
        new SavedState.Parts(place, candidate.manifest()).loadInto(engine);
      } catch (RefusalException refusal) {
        if (!DamagedStateException.explains(refusal)) {
          throw refusal;
        }
        faults.add(Location.reason(refusal));
        continue;
      }
      faults.forEach(fault -> warnings.accept(fault + "; resuming from " + place));
      lastGood = Optional.of(candidate.generation());
      return Optional.of(candidate.position());
    }
    if (!faults.isEmpty()) {
      throw noneIsGood();
    }
    return Optional.empty();
  }

  void write(ExtendedSimulator engine, long calls, long gates, long trace, AnswerLog answers) {
    Manifest.Position position =
        new Manifest.Position(job, seed, calls, gates, trace, answers.size(), answers.checksum());
    Set<String> kept = new TreeSet<>(foreign);
    lastGood.ifPresent(previous -> kept.add(previous.name()));
    lastGood =
        Optional.of(
            folder.add(
                added -> added.write(engine, Optional.of(position), Optional.of(answers)), kept));
    advanced = true;
  }
}
