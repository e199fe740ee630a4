package io.sparket.driver.internal.settings;

import io.sparket.library.input.Source;
import io.sparket.library.internal.method.Refuse;
import io.sparket.library.job.CircuitJob;
import io.sparket.library.job.EvolveJob;
import io.sparket.library.job.Job;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads how a checkpoint of format 1 describes its job: by the flags that were typed. */
public final class FirstFormatJob {
  private FirstFormatJob() {}

  /**
   * Returns the job that those flags make of the present job's circuit or Hamiltonian. If that
   * input has changed since, the checkpoint's hash of its calls shows it.
   */
  public static Job read(Map<String, String> pairs, Job present, Function<String, Source> sources) {
    Map<String, List<String>> values = new HashMap<>();
    pairs.forEach((name, value) -> values.put(name.replaceFirst("^--", ""), values(value)));
    Verb verb =
        present instanceof CircuitJob
            ? Verb.RUN
            : present instanceof EvolveJob ? Verb.EVOLVE : Verb.GROUND;
    String was = pairs.getOrDefault("the verb", "absent");
    Refuse.when(
        !was.equals(verb.toString()), "checkpoint", "the verb was " + was + " and is now " + verb);
    return new JobReader(verb, new Settings(values), sources, warning -> {})
        .job(() -> ((CircuitJob) present).circuit(), () -> ((EvolveJob) present).hamiltonian());
  }

  /** A repeatable flag's values were written as "[a],[b]". */
  private static List<String> values(String text) {
    return text.startsWith("[") && text.endsWith("]")
        ? List.of(text.substring(1, text.length() - 1).split("\\],\\[", -1))
        : List.of(text);
  }
}
