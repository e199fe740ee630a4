package io.sparket.driver.internal.placement;

import io.sparket.driver.internal.spark.JvmFlags;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Builds the spark-submit command for a plan. */
final class SubmitLine {
  /** The launcher runs a copy of the jar, and names the original here. */
  private static final String JAR_PROPERTY = "sparket.jar";

  /** The part before the jar replaces these. */
  private static final Set<String> REPLACED_FLAGS =
      Set.of("--master", "--conf", "--partitions", "--threads", "--memory");

  /** These would contradict spark-submit's own site. */
  private static final Set<String> REPLACED_SETTINGS =
      Set.of("spark.master", "spark.executor.cores", "spark.executor.memory");

  private final List<String> words = new ArrayList<>(List.of("spark-submit"));
  private final Map<String, String> settings;

  private SubmitLine(RunSite site) {
    settings = new LinkedHashMap<>(site.session().isPresent() ? Map.of() : site.settings());
    settings.keySet().removeAll(REPLACED_SETTINGS);
  }

  /** Starts a command whose driver holds the amplitudes. */
  static SubmitLine here(PlannedExecutors driver, RunSite site) {
    SubmitLine line = new SubmitLine(site);
    line.add("--master", site.master().orElse("local[" + driver.cores() + "]"));
    line.add("--driver-memory", size(driver.memoryBytes()));
    line.add("--driver-java-options", JvmFlags.before("", ""));
    return line;
  }

  /** Starts a command for a cluster. The jar itself gives the executors their JVM site. */
  static SubmitLine onCluster(PlannedExecutors executors, int coresPerTask, RunSite site) {
    SubmitLine line = new SubmitLine(site);
    Optional<String> master = site.master().filter(unused -> !site.runsHere());
    line.add("--master", master.orElse(""));
    line.add("--executor-cores", Integer.toString(executors.cores()));
    line.add("--executor-memory", size(executors.memoryBytes()));
    line.settings.putIfAbsent("spark.driver.memory", "4g");
    // A standalone master counts cores, and the others count executors.
    if (master.map(url -> url.startsWith("spark://")).orElse(true)) {
      line.settings.put("spark.cores.max", Integer.toString(executors.count() * executors.cores()));
    }
    if (master.map(url -> !url.startsWith("spark://")).orElse(true)) {
      line.settings.put("spark.executor.instances", Integer.toString(executors.count()));
    }
    line.settings.put("spark.task.cpus", Integer.toString(coresPerTask));
    return line;
  }

  /** Returns the command, ending in a verb and its arguments; with none, in a program's jar. */
  String running(List<String> arguments, Budget budget) {
    settings.forEach((key, value) -> add("--conf", key + "=" + value));
    if (arguments.isEmpty()) {
      return String.join(" ", words) + " --jars " + quoted(jar()) + " \"$PROGRAM_JAR\"";
    }
    words.add(quoted(jar()));
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (REPLACED_FLAGS.contains(word)) {
        rest.next();
      } else if (!REPLACED_FLAGS.contains(word.split("=", 2)[0])) {
        words.add(quoted(word));
      }
    }
    add("--partitions", Integer.toString(budget.partitions()));
    return String.join(" ", words);
  }

  private void add(String flag, String value) {
    Collections.addAll(words, flag, value.isEmpty() ? "\"$MASTER\"" : quoted(value));
  }

  private static String size(long bytes) {
    return bytes % (1 << 30) == 0 ? (bytes >> 30) + "g" : (bytes >> 20) + "m";
  }

  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String jar() {
    try {
      Path own =
          Path.of(SubmitLine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return System.getProperty(
          JAR_PROPERTY, own.toString().endsWith(".jar") ? own.toString() : "sparket.jar");
    } catch (URISyntaxException unknown) {
      return "sparket.jar";
    }
  }
}
