package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.files.Digests;
import io.sparket.driver.internal.job.Job;
import io.sparket.driver.internal.placement.EngineFlags;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lists what a job's answers depend on, so that a checkpoint can tell its own job from others. */
final class JobTraits {
  /** A rerun may change these. The precision and the seed are compared by value instead. */
  private static final Set<Class<?>> FREE_FLAGS =
      Set.of(EngineFlags.class, LimitFlags.class, OutputFlags.class, StateFlags.class);

  private JobTraits() {}

  static Map<String, String> of(CommandSpec command, Job job, Precision precision, Source input) {
    Map<String, String> traits = new TreeMap<>();
    traits.put("the verb", command.name());
    if (input.kind() == Source.Kind.FILE) {
      traits.put("the input's SHA-256", digest(input));
    } else {
      // A model is its name. A pipe cannot be read twice, so the trace of its gates must do.
      traits.put("the input", input.name());
    }
    traits.put("the gate count", Long.toString(job.gates()));
    traits.put("--precision", precision.name().toLowerCase(Locale.ROOT));
    for (OptionSpec flag : command.commandLine().getParseResult().matchedOptions()) {
      boolean free =
          flag.userObject() instanceof Field field
              && FREE_FLAGS.contains(field.getDeclaringClass());
      if (!free && !flag.longestName().equals("--seed")) {
        traits.put(flag.longestName(), valueOf(flag));
      }
    }
    return traits;
  }

  /** The last value counts, unless the flag collects them. */
  private static String valueOf(OptionSpec flag) {
    UnaryOperator<String> spelling =
        flag.type().isEnum() ? FlagValues::spelling : UnaryOperator.identity();
    List<String> values = flag.typedValues().stream().map(String::valueOf).map(spelling).toList();
    return flag.isMultiValue() || values.isEmpty()
        ? String.join(",", values)
        : values.get(values.size() - 1);
  }

  private static String digest(Source input) {
    try (InputStream in = input.open()) {
      MessageDigest digest = Digests.sha256();
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw new RefusalException("cannot read " + input.name() + ": " + e.getMessage(), e);
    }
  }
}
