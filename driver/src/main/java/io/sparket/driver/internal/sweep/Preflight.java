package io.sparket.driver.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.driver.internal.sweep.Solver.Point;
import io.sparket.kernels.RefusalException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Refuses a spec of which the verb accepts no point, before Spark starts or a folder is made. */
public final class Preflight {
  /** A larger sweep is judged by this many points, spread over it. */
  private static final int SAMPLE = 200;

  private Preflight() {}

  /** Prepares points until one is accepted. */
  public static void check(Spec spec, InputFiles files, Solver solver) {
    PrintStream unheard = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    @Nullable String first = null;
    InputBundle inputs = files.bundle();
    for (int i = 0; i < Math.min(SAMPLE, spec.size()); i++) {
      // A prime above any size of sweep reaches each point once, and steps along every axis.
      int number = (int) (i * 1_000_000_007L % spec.size());
      try {
        solver.prepare(new Point(number, spec.grid.settings(number), 0), inputs, unheard);
        return;
      } catch (RefusalException refusal) {
        first = first == null ? String.valueOf(refusal.getMessage()) : first;
      }
    }
    String message = String.valueOf(first);
    String key =
        spec.keys().stream()
            .filter(name -> mention(spec, name, message) < message.length())
            .min(Comparator.comparingInt(name -> mention(spec, name, message)))
            .orElse("");
    throw spec.refusal(key, spec.verb() + " refuses every point that was tried", message);
  }

  /** Returns where a message first names a key as a flag, a parameter, a file or a model. */
  private static int mention(Spec spec, String key, String message) {
    if (spec.values(key).stream()
        .anyMatch(
            value ->
                message.startsWith(value + ":") || message.startsWith("the " + value + " model"))) {
      return 0;
    }
    String member = Pattern.quote(key.substring(key.indexOf('.') + 1));
    String named = key.contains(".") ? "(?<![-\\w])" + member : "--" + member;
    Matcher found = Pattern.compile(named + "(?![-\\w])").matcher(message);
    return found.find() ? found.start() : message.length();
  }
}
