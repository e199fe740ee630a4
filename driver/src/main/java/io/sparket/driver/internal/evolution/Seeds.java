package io.sparket.driver.internal.evolution;

import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.engine.Engine;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Gives each of a job's numbered runs a random stream of its own. */
public final class Seeds {
  private Seeds() {}

  /** Returns a number that depends on nothing but the seed of a job's simulators. */
  public static long root(Supplier<? extends Simulator> simulators) {
    try (Simulator simulator = simulators.get()) {
      return simulator.random().nextLong();
    }
  }

  /** Seeds a new simulator for one run. */
  public static void give(Simulator simulator, long root, long run) {
    ((Engine) simulator).reseed(new SplittableRandom(root + run).nextLong());
  }
}
