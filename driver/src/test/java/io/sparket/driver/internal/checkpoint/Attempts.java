package io.sparket.driver.internal.checkpoint;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Runs a program of single calls under checkpoints, as a job's host would. */
public final class Attempts {
  /** The description in the committed checkpoint of format 1. */
  private static final Map<String, String> JOB = Map.of("the verb", "run");

  private Attempts() {}

  /** A program, which can also ask its log whether it has resumed. */
  public interface Program<T> {
    T run(ResumableSimulator simulator, CallLog log);
  }

  public static Checkpoints in(Location root, Consumer<String> warnings) {
    return new Checkpoints(root, JOB, UnaryOperator.identity(), OptionalLong.empty(), warnings);
  }

  /** Runs a program that is checkpointed only where it calls {@code finish}. */
  public static <T> T run(
      Checkpoints checkpoints, Supplier<Simulator> simulators, Program<T> program) {
    return run(checkpoints, new Pacer(Duration.ofDays(1), () -> 0), simulators, program);
  }

  static <T> T run(
      Checkpoints checkpoints, Pacer pacer, Supplier<Simulator> simulators, Program<T> program) {
    return checkpoints.run(
        pacer,
        log -> {
          try (ExtendedSimulator fresh = ExtendedSimulator.of(simulators.get())) {
            return program.run(new ResumableSimulator(fresh, log), log);
          }
        });
  }

  /** Makes the calls that the committed checkpoint has taken, and returns its shots. */
  public static long[] sampleProgram(Simulator simulator) {
    simulator.allocate(3);
    List.of(Gates.h(0), Gates.h(1), Gates.s(1), Gates.cx(1, 2)).forEach(simulator::apply);
    if (simulator.measure(0) == Result.ZERO) {
      simulator.apply(Gates.x(0));
    }
    return simulator.sample(6);
  }
}
