package io.sparket.driver.internal.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The flags for a JVM that holds amplitudes. cluster-config/spark-defaults.conf says why. */
public final class JvmFlags {
  static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  /** The size of a G1 region under these flags. */
  public static final long REGION_BYTES = 2 << 20;

  private static final Pattern COLLECTOR = Pattern.compile("-XX:[+-]Use\\w+GC\\b");

  private JvmFlags() {}

  /**
   * Returns the flags, followed by the user's own, which therefore outrank them.
   *
   * @param inherited flags that the JVM gets in another way
   */
  public static String before(String own, String inherited) {
    List<String> flags = new ArrayList<>();
    flags.add("-XX:+IgnoreUnrecognizedVMOptions");
    flags.add(VECTOR_MODULE);
    flags.add("-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0");
    // A JVM that is given two collectors does not start.
    if (!COLLECTOR.matcher(own + " " + inherited).find()) {
      flags.add("-XX:+UseG1GC");
    }
    flags.add("-XX:G1HeapRegionSize=" + (REGION_BYTES >> 20) + "m");
    flags.add("-XX:+UseTransparentHugePages");
    flags.add("-XX:CompileCommand=quiet");
    flags.add("-XX:CompileCommand=CompileThresholdScaling,*Kernel::run,0.01");
    flags.add("-XX:CompileCommand=BackgroundCompilation,*Kernel::run,false");
    flags.add("-XX:FreqInlineSize=40 -XX:MaxInlineSize=20 -XX:InlineSmallCode=600");
    flags.add(own);
    return String.join(" ", flags).strip();
  }

  static boolean hasVectorModule() {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  }
}
