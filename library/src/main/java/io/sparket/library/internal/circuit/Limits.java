package io.sparket.library.internal.circuit;

/** Bounds, well above real use, that turn a runaway file into a quick refusal. */
public final class Limits {
  /** Gates of a circuit, with all definitions expanded. */
  public static final long GATES = 1_000_000_000;

  /** Declared qubits; and, counted apart, declared bits. */
  public static final int REGISTER_SIZE = 1 << 16;

  /** Levels of an expression, and of gates defined through other gates. */
  public static final int NESTING = 256;

  /** Levels of files that include files. */
  public static final int INCLUDE_DEPTH = 16;

  /** Files included in all. */
  public static final int INCLUDES = 1024;

  /** Instructions held in memory: at about 100 bytes each, they take under half of the heap. */
  static final long INSTRUCTIONS = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 256);

  /** Histories of random outcomes that are followed when no shots are asked for. */
  static final int EXACT_BRANCHES = 256;

  private static final double ANGLE = 1e300;

  private Limits() {}

  /** Returns whether a number is finite, with room to add a few like it. */
  public static boolean isUsableAngle(double angle) {
    return Math.abs(angle) <= ANGLE;
  }
}
