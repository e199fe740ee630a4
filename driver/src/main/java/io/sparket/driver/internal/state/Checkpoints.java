package io.sparket.driver.internal.state;

import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** The checkpoints of one job: it finds the one to resume from, and keeps the latest two. */
public final class Checkpoints {
  private final StateFolder folder;
  private final Map<String, String> job;
  private final Consumer<String> warnings;

  /** Those that may serve, newest first. */
  private final List<Candidate> candidates = new ArrayList<>();

  private final List<String> faults = new ArrayList<>();
  private final long seed;
  private Optional<Generation> lastGood = Optional.empty();

  private record Candidate(Generation generation, Manifest manifest, Manifest.Position position) {}

  /**
   * Reads the manifests in a folder, and refuses those of another job.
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
    for (Generation generation : folder.committed()) {
      try {
        Manifest manifest = generation.manifest();
        Manifest.Position position =
            manifest.position().orElseThrow(() -> ofAnotherJob(generation, "it is a saved state"));
        requireSameJob(generation, position, askedSeed);
        candidates.add(new Candidate(generation, manifest, position));
      } catch (DamagedStateException damage) {
        faults.add(Location.reason(damage));
      }
    }
    if (candidates.isEmpty() && !faults.isEmpty()) {
      throw noneIsGood();
    }
    seed = candidates.isEmpty() ? askedSeed.orElse(freshSeed) : candidates.get(0).position().seed();
  }

  private void requireSameJob(
      Generation generation, Manifest.Position position, OptionalLong askedSeed) {
    Set<String> names = new TreeSet<>(job.keySet());
    names.addAll(position.job().keySet());
    for (String name : names) {
      String was = position.job().getOrDefault(name, "absent");
      String is = job.getOrDefault(name, "absent");
      if (!was.equals(is)) {
        throw ofAnotherJob(generation, name + " was " + was + " and is now " + is);
      }
    }
    if (askedSeed.isPresent() && askedSeed.getAsLong() != position.seed()) {
      throw ofAnotherJob(
          generation, "--seed was " + position.seed() + " and is now " + askedSeed.getAsLong());
    }
  }

  private static RefusalException ofAnotherJob(Generation generation, String difference) {
    return new RefusalException(
        generation.folder()
            + " is a checkpoint of another job: "
            + difference
            + ". Rerun that job, give --checkpoint another folder, or delete this one.");
  }

  /** Returns the refusal for a rerun that turns out not to make the checkpoint's calls. */
  RefusalException diverged() {
    return ofAnotherJob(lastGood.orElseThrow(), "its gates or questions differ");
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

  /** Loads the newest good checkpoint, if the job has any, and returns where the job stood. */
  Optional<Manifest.Position> restore(Engine engine, AnswerLog answers) {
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

  void write(Engine engine, long calls, long gates, long trace, AnswerLog answers) {
    Manifest.Position position =
        new Manifest.Position(job, seed, calls, gates, trace, answers.size(), answers.checksum());
    lastGood =
        Optional.of(
            folder.add(
                added -> added.write(engine, Optional.of(position), Optional.of(answers)),
                lastGood));
  }
}
