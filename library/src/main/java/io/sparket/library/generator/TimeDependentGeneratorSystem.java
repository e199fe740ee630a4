package io.sparket.library.generator;

import io.sparket.library.internal.Require;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.DoubleFunction;

/** A {@link GeneratorSystem} for each schedule value s from 0 to 1. */
public final class TimeDependentGeneratorSystem implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * A function from the schedule value to the terms, which is serializable if all that it captures
   * is.
   */
  @FunctionalInterface
  public interface Terms extends DoubleFunction<GeneratorSystem>, Serializable {}

  private final DoubleFunction<GeneratorSystem> systems;

  private TimeDependentGeneratorSystem(DoubleFunction<GeneratorSystem> systems) {
    this.systems = systems;
  }

  /** Returns the system that a function gives; it must always give the same one for the same s. */
  public static TimeDependentGeneratorSystem of(DoubleFunction<GeneratorSystem> systems) {
    return new TimeDependentGeneratorSystem(Objects.requireNonNull(systems));
  }

  /** Returns {@link #of(DoubleFunction)}. A lambda chooses this form, and so can be serialized. */
  public static TimeDependentGeneratorSystem of(Terms systems) {
    return new TimeDependentGeneratorSystem(Objects.requireNonNull(systems));
  }

  /** Returns (1 − s)·start + s·end. */
  public static TimeDependentGeneratorSystem interpolate(
      GeneratorSystem start, GeneratorSystem end) {
    return of(s -> GeneratorSystem.interpolate(start, end, s));
  }

  /**
   * Returns the terms at one schedule value.
   *
   * @throws IllegalArgumentException unless s is from 0 to 1
   */
  public GeneratorSystem at(double s) {
    Require.fraction(s, "schedule value");
    return systems.apply(s);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    Require.serializable(
        systems, "function of a time-dependent system", "DoubleFunction<GeneratorSystem>");
    out.defaultWriteObject();
  }
}
