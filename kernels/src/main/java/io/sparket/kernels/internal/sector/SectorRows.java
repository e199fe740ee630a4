package io.sparket.kernels.internal.sector;

import io.sparket.kernels.internal.extension.AmplitudeRule;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Writes vectors row by row, with the basis state of each amplitude. */
record SectorRows(SectorBasis basis, Planes planes, PlanePool pool) {
  /** A rule with the two vectors that it reads. */
  private record Rewriting(VectorRows vector, VectorRows partner, AmplitudeRule rule)
      implements Serializable {
    /** Shows a visitor each row as the rule leaves it. */
    <R> List<R> scan(RowTask.Part part, Supplier<R> empty, VectorRows.Visitor<R> visitor) {
      SectorBasis basis = part.basis();
      ThreadLocal<double[]> buffers = ThreadLocal.withInitial(() -> new double[2 * basis.widest()]);
      return vector.scan(
          part,
          empty,
          (result, block, row, own) -> {
            double[] others = buffers.get();
            partner.read(part, block, row, others);
            basis.reorder(block, row, own);
            basis.reorder(block, row, others);
            apply(basis.label(block, row), block.columns().masks(), own, others);
            basis.reorder(block, row, own);
            visitor.visit(result, block, row, own);
          });
    }

    private void apply(long label, long[] columns, double[] own, double[] others) {
      for (int column = 0; column < columns.length; column++) {
        rule.apply(label | columns[column], own, others, 2 * column);
      }
    }

    /** Returns a bit for each part of the result, real or imaginary, that is not 0. */
    int usedParts(RowTask.Part part) {
      return scan(
              part,
              () -> new int[1],
              (used, block, row, own) -> {
                for (int which = 0; which < 2; which++) {
                  if ((used[0] >> which & 1) == 0 && isUsed(own, which, block.columns().count())) {
                    used[0] |= 1 << which;
                  }
                }
              })
          .stream()
          .mapToInt(used -> used[0])
          .reduce(0, (a, b) -> a | b);
    }

    /** Writes the real and the imaginary parts to the planes at these positions, unless −1. */
    void write(RowTask.Part part, int[] targets) {
      scan(
          part,
          () -> rule,
          (unused, block, row, own) -> {
            for (int which = 0; which < 2; which++) {
              if (targets[which] >= 0) {
                part.planes().get(targets[which]).write(block, row, own, which);
              }
            }
          });
    }
  }

  /** Makes an empty vector a basis state. */
  void start(SplitVector vector, long basisState) {
    List<Planes.Plane> plane = List.of(pool.takeZeros());
    planes.change(
        plane,
        plane,
        part ->
            part.basis()
                .findHeld(basisState)
                .ifPresent(
                    at -> {
                      double[] row = new double[2 * at.block().columns().count()];
                      row[2 * at.column()] = part.basis().storedSign(basisState);
                      part.planes().get(0).write(at.block(), at.row(), row, 0);
                    }));
    vector.set(0, plane.get(0), 1);
  }

  /** Applies a rule. A first scan finds the parts that end as 0, which then take no memory. */
  void rewrite(SplitVector vector, SplitVector partner, AmplitudeRule rule) {
    List<Planes.Plane> given = new ArrayList<>(vector.planes());
    Rewriting rewriting = new Rewriting(vector.rows(0), partner.rows(given.size()), rule);
    given.addAll(partner.planes());
    int used =
        rule instanceof AmplitudeRule.Real
            ? 1
            : planes.ask(given, rewriting::usedParts).stream().reduce(0, (a, b) -> a | b);
    int[] targets = {-1, -1};
    List<Planes.Plane> spent = new ArrayList<>();
    for (int which = 0; which < 2; which++) {
      Optional<Planes.Plane> old = vector.remove(which).map(SplitVector.Scaled::plane);
      if ((used >> which & 1) == 0) {
        old.ifPresent(spent::add);
      } else {
        Planes.Plane target = old.orElseGet(pool::take);
        targets[which] = given.size();
        given.add(target);
        vector.set(which, target, 1);
      }
    }
    planes.change(given, vector.planes(), part -> rewriting.write(part, targets));
    spent.forEach(pool::giveBack);
  }

  private static boolean isUsed(double[] amplitudes, int which, int count) {
    for (int column = 0; column < count; column++) {
      if (amplitudes[2 * column + which] != 0) {
        return true;
      }
    }
    return false;
  }
}
