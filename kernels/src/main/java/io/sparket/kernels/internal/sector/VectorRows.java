package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.state.Workers;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads a vector inside a task.
 *
 * @param real the position of the real part among the task's planes, or −1 if that part is 0
 * @param imaginary the same for the imaginary part
 */
record VectorRows(int real, double realScale, int imaginary, double imaginaryScale)
    implements Serializable {
  /** The most jobs of a scan, each with a result of its own. */
  private static final int JOBS = 64;

  /** Takes one row's amplitudes as they are stored, each real part followed by the imaginary. */
  interface Visitor<R> {
    void visit(R result, SectorBasis.RowBlock block, int row, double[] amplitudes);
  }

  /**
   * Goes through a part's rows, and returns the result of each job. The jobs do not depend on the
   * threads, and so neither does rounding.
   */
  <R> List<R> scan(RowTask.Part part, Supplier<R> empty, Visitor<R> visitor) {
    List<SectorBasis.Panel> panels = part.basis().heldPanels(SectorBasis.ROW_UNIT);
    List<R> results = Stream.generate(empty).limit(Math.min(JOBS, panels.size())).toList();
    double[][] buffers = new double[part.threads()][2 * part.basis().widest()];
    Workers.run(
        part.threads(),
        results.size(),
        (worker, job) -> {
          for (int number = job; number < panels.size(); number += results.size()) {
            SectorBasis.Panel panel = panels.get(number);
            for (int row = panel.first(); row < panel.first() + panel.count(); row++) {
              read(part, panel.block(), row, buffers[worker]);
              visitor.visit(results.get(job), panel.block(), row, buffers[worker]);
            }
          }
        });
    return results;
  }

  /** Copies a row as it is stored, each real part followed by the imaginary. */
  void read(RowTask.Part part, SectorBasis.RowBlock block, int row, double[] to) {
    if (real < 0 || imaginary < 0) {
      Arrays.fill(to, 0, 2 * block.columns().count(), 0);
    }
    if (real >= 0) {
      part.planes().get(real).read(block, row, realScale, to, 0);
    }
    if (imaginary >= 0) {
      part.planes().get(imaginary).read(block, row, imaginaryScale, to, 1);
    }
  }

  /** Returns an amplitude as it is stored. */
  Complex get(RowTask.Part part, SectorBasis.Address at) {
    return new Complex(
        realScale * entry(part, real, at), imaginaryScale * entry(part, imaginary, at));
  }

  private static double entry(RowTask.Part part, int plane, SectorBasis.Address at) {
    return plane < 0 ? 0 : part.planes().get(plane).get(at.block(), at.row(), at.column());
  }
}
