package io.sparket.kernels.internal.sector;

import io.sparket.kernels.internal.extension.AmplitudeRule;
import io.sparket.kernels.internal.state.Workers;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Goes through vectors row by row, with the basis state of each amplitude. */
record SectorRows(SectorBasis basis, PlanePool pool, int threads) {
  /** The most jobs of a scan, each with a result of its own. */
  private static final int JOBS = 64;

  /** Takes one row's amplitudes as they are stored, each real part followed by the imaginary. */
  interface Visitor<R> {
    void visit(R result, SectorBasis.RowBlock block, int row, double[] amplitudes);
  }

  /**
   * Returns the result of each job. The jobs do not depend on the threads, and so neither does
   * rounding.
   */
  <R> List<R> scan(SplitVector vector, Supplier<R> empty, Visitor<R> visitor) {
    List<SectorBasis.Panel> panels = basis.panels(SectorBasis.ROW_UNIT);
    List<R> results = Stream.generate(empty).limit(Math.min(JOBS, panels.size())).toList();
    double[][] buffers = new double[threads][2 * basis.widest()];
    Workers.run(
        threads,
        results.size(),
        (worker, job) -> {
          for (int number = job; number < panels.size(); number += results.size()) {
            SectorBasis.Panel panel = panels.get(number);
            for (int row = panel.first(); row < panel.first() + panel.count(); row++) {
              vector.read(panel.block(), row, buffers[worker]);
              visitor.visit(results.get(job), panel.block(), row, buffers[worker]);
            }
          }
        });
    return results;
  }

  /** Changes between the stored signs and the true ones. */
  void reorder(SectorBasis.RowBlock block, int row, double[] amplitudes) {
    long signs = basis.reordered(block.rows().masks()[row]);
    long[] columns = block.columns().masks();
    for (int column = 0; signs != 0 && column < columns.length; column++) {
      int sign = SectorBasis.sign(columns[column] & signs);
      amplitudes[2 * column] *= sign;
      amplitudes[2 * column + 1] *= sign;
    }
  }

  /** Applies a rule. A part gets a plane only once it is not 0, and loses it if it ends as 0. */
  void rewrite(SplitVector vector, SplitVector partner, AmplitudeRule rule) {
    SplitVector partners = partner.view();
    AtomicIntegerArray used = new AtomicIntegerArray(2);
    ThreadLocal<double[]> buffers = ThreadLocal.withInitial(() -> new double[2 * basis.widest()]);
    scan(
        vector.view(),
        () -> rule,
        (unused, block, row, own) -> {
          double[] others = buffers.get();
          partners.read(block, row, others);
          reorder(block, row, own);
          reorder(block, row, others);
          apply(rule, basis.label(block, row), block.columns().masks(), own, others);
          reorder(block, row, own);
          for (int which = 0; which < 2; which++) {
            boolean needed = isUsed(own, which, block.columns().count());
            if (needed) {
              used.set(which, 1);
            }
            int start = which;
            plane(vector, which, needed).ifPresent(plane -> plane.write(block, row, own, start));
          }
        });
    for (int which = 0; which < 2; which++) {
      int part = which;
      vector
          .remove(which)
          .map(SplitVector.Scaled::plane)
          .ifPresent(
              plane -> {
                if (used.get(part) == 0) {
                  pool.giveBack(plane);
                } else {
                  vector.set(part, plane, 1);
                }
              });
    }
  }

  private static void apply(
      AmplitudeRule rule, long label, long[] columns, double[] own, double[] others) {
    for (int column = 0; column < columns.length; column++) {
      rule.apply(label | columns[column], own, others, 2 * column);
    }
  }

  private static boolean isUsed(double[] amplitudes, int which, int count) {
    for (int column = 0; column < count; column++) {
      if (amplitudes[2 * column + which] != 0) {
        return true;
      }
    }
    return false;
  }

  private synchronized Optional<Planes.Plane> plane(SplitVector vector, int which, boolean needed) {
    if (needed && vector.part(which).isEmpty()) {
      vector.set(which, pool.takeZeros(), 1);
    }
    return vector.part(which).map(SplitVector.Scaled::plane);
  }
}
