package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.job.Job;
import io.sparket.driver.internal.placement.StateSize;
import io.sparket.driver.internal.report.Row;
import io.sparket.driver.internal.state.SavedState;
import io.sparket.driver.internal.sweep.InputBundle;
import io.sparket.driver.internal.sweep.Solver;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.HeapRoom;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * Runs a point as the command line that it stands for, so it has the verb's checks and answers.
 *
 * @param limits the sweep's own {@code --limit} flags, which hold for its points too
 * @param hadoop the driver's {@code spark.hadoop} settings, for points that load or save states
 */
record PointSolver(
    String verb, PointArguments arguments, List<String> limits, Map<String, String> hadoop)
    implements Solver {

  @Override
  public Work prepare(Point point, InputBundle inputs, PrintStream warnings) {
    SimulationCommand command =
        Verbs.simulating(verb, new Terminal(OutputStream.nullOutputStream(), warnings));
    try {
      Cli.configured(new CommandLine(command)).parseArgs(arguments.of(point));
    } catch (ParameterException misuse) {
      throw new RefusalException(String.valueOf(misuse.getMessage()), misuse);
    }
    command.resources.addSettings(hadoop);
    command.reading.settings.addAll(limits);
    command.resources.requireSpark();
    command.sources = inputs::source;
    return new Prepared(command, command.prepare(), point.seed());
  }

  private static final class Prepared implements Work {
    private final SimulationCommand command;
    private final long seed;

    private Job job;
    private boolean attached;
    private int bits = -1;

    Prepared(SimulationCommand command, Job job, long seed) {
      this.command = command;
      this.job = job;
      this.seed = seed;
    }

    /** Attaches stored states late, since a point that is only checked must write nothing. */
    private Job job() {
      if (!attached && !command.states.isEmpty()) {
        job = StoredStates.attach(job, seed, command).job();
      }
      attached = true;
      return job;
    }

    @Override
    public boolean fitsIn(double bytes) {
      if (Stream.of(command.states.load, command.states.save).anyMatch(this::needsSpark)) {
        return false;
      }
      return HeapRoom.stateBytes(job().simulatedQubits(), precision()) <= bytes
          || HeapRoom.stateBytes(bits(), precision()) <= bytes;
    }

    private boolean needsSpark(@Nullable String state) {
      return state != null && SavedState.needsSpark(command.resources.files().location(state));
    }

    @Override
    public Precision precision() {
      return command.resources.precision();
    }

    @Override
    public int bits() {
      if (bits < 0) {
        bits = StateSize.of(job()).bits();
      }
      return bits;
    }

    @Override
    public List<Row> run(Function<SimulatorOptions, Simulator> simulators) {
      SimulatorOptions options =
          SimulatorOptions.defaults().withPrecision(precision()).withSeed(seed);
      List<Row> rows = new ArrayList<>();
      job().run(() -> simulators.apply(options)).rows().forEach(rows::add);
      return rows;
    }
  }
}
