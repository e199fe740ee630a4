package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.report.Row;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import java.io.PrintStream;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/** Turns a point into work. It travels to the executors. */
public interface Solver extends Serializable {
  /** One job of a sweep, with its own seed. */
  record Point(int number, Settings settings, long seed) {}

  /** A point that has been read and checked. */
  interface Work {
    /** Tells whether it can run in one process, with this much memory for states. */
    boolean fitsIn(double bytes);

    /** Returns log2 of the amplitudes that it needs. */
    int bits();

    /** Returns the precision of its amplitudes. */
    Precision precision();

    /** Does the work, on as many new simulators as it needs. */
    List<Row> run(Function<SimulatorOptions, Simulator> simulators);
  }

  /** Reads a point's inputs and checks its settings against them, or refuses it. */
  Work prepare(Point point, InputBundle inputs, PrintStream warnings);
}
