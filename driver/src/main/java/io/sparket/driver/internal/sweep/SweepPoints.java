package io.sparket.driver.internal.sweep;

import io.sparket.driver.RunOptions;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.placement.RunSite;
import io.sparket.driver.internal.run.PreparedJob;
import io.sparket.driver.internal.settings.CommonSettings;
import io.sparket.driver.internal.settings.Settings;
import io.sparket.driver.internal.settings.Verb;
import io.sparket.driver.internal.state.SavedState;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.input.Source;
import io.sparket.library.internal.Fingerprint;
import io.sparket.library.internal.method.Computation;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.job.SettingException;
import io.sparket.library.job.Sweep;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A sweep that is ready to run, whether a spec or a Java program describes it.
 *
 * @param digests what tells each input from another version of it, by name
 * @param readBy the names of the inputs that a point reads
 * @param sources the files that no output may replace
 */
public record SweepPoints(
    Spec spec,
    Points points,
    Map<String, String> digests,
    Function<Settings, Set<String>> readBy,
    List<Source> sources) {
  /** A larger sweep is judged by this many points, spread over it. */
  private static final int SAMPLE = 200;

  private static final String JOBS = "the jobs or their options";

  private record OfProgram(Sweep sweep, FileLayer files) implements Points {
    @Override
    public PointJob at(int number, RunOptions common, Consumer<String> warnings) {
      return new PointJob(sweep.job(number), common);
    }

    @Override
    public Source source(String name) {
      return files.source(name);
    }
  }

  /** Reads a spec; {@code settings} are those of the whole sweep. */
  public static SweepPoints read(String file, Settings settings, RunSite site) {
    ReadLimits limits = CommonSettings.limits(settings);
    Spec spec =
        SpecReader.read(
            SourceText.read(site.files().source(file), limits),
            Verb.names(),
            verb -> Verb.named(verb).ofPoints(),
            site.options().precision() == Precision.SINGLE
                ? Map.of("precision", "single")
                : Map.of());
    if (settings.get("precision").isPresent() && spec.keys().contains("precision")) {
      throw spec.refusal(
          "precision", "both the spec and `precision` set this", "Drop one of the two.");
    }
    SweepInputs inputs = new SweepInputs(spec, file, site.files(), limits);
    Points points = inputs.points(settings.all("limit"));
    firstRefusal(points, spec.size(), site.options())
        .ifPresent(
            refusal -> {
              String key = refusal instanceof SettingException named ? named.setting() : "";
              String message = points.spell(String.valueOf(refusal.getMessage()));
              throw spec.refusal(key, spec.verb() + " refuses every point that was tried", message);
            });
    return new SweepPoints(spec, points, inputs.digests(), inputs::readBy, inputs.sources);
  }

  /** Takes a program's sweep. No file shows that its code has changed, so each job is looked at. */
  public static SweepPoints of(Sweep sweep, RunSite site) {
    RunOptions options = site.options();
    Points points = new OfProgram(sweep, site.files());
    firstRefusal(points, sweep.size(), options)
        .ifPresent(
            refusal -> {
              throw refusal;
            });
    Fingerprint jobs = new Fingerprint().add(options.precision().name());
    options
        .loadState()
        .ifPresent(
            uri ->
                jobs.add(
                    SavedState.open(site.files().location(uri), Simulator.MAX_QUBITS).identity()));
    for (int number = 0; number < sweep.size(); number++) {
      try {
        Computation computation = PreparedJob.check(sweep.job(number), options, false);
        jobs.add(computation.identity() + " " + computation.layout());
      } catch (RuntimeException failsInItsTurn) {
        jobs.add("fails");
      }
    }
    return new SweepPoints(
        Spec.of(sweep), points, Map.of(JOBS, jobs.hex()), point -> Set.of(JOBS), List.of());
  }

  /** Returns a refusal if no point is accepted, before Spark starts or a folder is made. */
  private static Optional<RefusalException> firstRefusal(
      Points points, int size, RunOptions options) {
    RefusalException first = null;
    for (int i = 0; i < Math.min(SAMPLE, size); i++) {
      // A prime above any size of sweep reaches each point once, and steps along every axis.
      int number = (int) (i * 1_000_000_007L % size);
      try {
        Points.PointJob point = points.at(number, options, warning -> {});
        PreparedJob.check(point.job(), point.options(), false);
        return Optional.empty();
      } catch (RefusalException refusal) {
        first = first == null ? refusal : first;
      }
    }
    return Optional.ofNullable(first);
  }
}
