package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.sector.SplitVector.Scaled;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Complex linear algebra on {@link SplitVector}s, by the fewest operations on their planes. */
final class SectorAlgebra {
  /** One part of one vector, and the weights of the planes that make it. */
  private record Assignment(SplitVector vector, int which, Map<Planes.Plane, Double> terms) {}

  private final Planes planes;
  private final PlanePool pool;
  private long passes;

  SectorAlgebra(Planes planes, PlanePool pool) {
    this.planes = planes;
    this.pool = pool;
  }

  /** Returns how often a plane has been written. */
  long passes() {
    return passes;
  }

  void addProduct(List<SectorOperators.MatrixPart> operator, SplitVector from, SplitVector to) {
    for (SectorOperators.MatrixPart matrix : operator) {
      for (int which = 0; which < 2; which++) {
        int target = matrix.imaginary() ? 1 - which : which;
        int sign = matrix.imaginary() && which == 1 ? -1 : 1;
        from.part(which)
            .ifPresent(
                source -> {
                  Scaled old = to.part(target).orElseGet(() -> new Scaled(pool.take(), 0));
                  matrix
                      .multiplier()
                      .apply(sign * source.scale(), source.plane(), old.scale(), old.plane());
                  to.set(target, old.plane(), 1);
                  passes++;
                });
      }
    }
  }

  void rotate(SplitVector vector, List<PairRotation> rotations) {
    planes.rotate(unscaled(vector, 0), unscaled(vector, 1), rotations);
    passes += rotations.size();
  }

  private Planes.Plane unscaled(SplitVector vector, int which) {
    Scaled part = vector.part(which).orElseGet(() -> new Scaled(pool.takeZeros(), 1));
    if (part.scale() != 1) {
      planes.combine(part.plane(), List.of(part.plane()), new double[] {part.scale()});
    }
    vector.set(which, part.plane(), 1);
    return part.plane();
  }

  /** Sets each vector to the sum of all, weighted by its row of a matrix. */
  void mix(List<SplitVector> vectors, Complex[][] matrix) {
    List<Assignment> pending = new ArrayList<>();
    for (int row = 0; row < vectors.size(); row++) {
      for (int which = 0; which < 2; which++) {
        pending.add(new Assignment(vectors.get(row), which, terms(vectors, matrix[row], which)));
      }
    }
    List<Planes.Plane> inputs = new ArrayList<>();
    pending.forEach(
        each -> each.vector.remove(each.which).ifPresent(old -> inputs.add(old.plane())));
    pending.removeIf(each -> each.terms.isEmpty());
    // A multiple of one plane needs no work once the sums have read that plane.
    pending.sort(Comparator.comparingInt(each -> -each.terms.size()));
    while (true) {
      inputs.stream().filter(plane -> !isRead(plane, pending)).forEach(pool::giveBack);
      inputs.removeIf(plane -> !isRead(plane, pending));
      if (pending.isEmpty()) {
        return;
      }
      Assignment next = pending.remove(0);
      Optional<Planes.Plane> free =
          next.terms.keySet().stream().filter(plane -> !isRead(plane, pending)).findFirst();
      free.ifPresent(inputs::remove);
      assign(next, free.orElseGet(pool::take));
    }
  }

  private static Map<Planes.Plane, Double> terms(
      List<SplitVector> vectors, Complex[] factors, int which) {
    Map<Planes.Plane, Double> terms = new LinkedHashMap<>();
    for (int i = 0; i < factors.length; i++) {
      for (int source = 0; source < 2; source++) {
        double weight = source == which ? factors[i].re() : (which - source) * factors[i].im();
        vectors
            .get(i)
            .part(source)
            .filter(part -> weight * part.scale() != 0)
            .ifPresent(part -> terms.put(part.plane(), weight * part.scale()));
      }
    }
    return terms;
  }

  private static boolean isRead(Planes.Plane plane, List<Assignment> pending) {
    for (Assignment each : pending) {
      if (each.terms.containsKey(plane)) {
        return true;
      }
    }
    return false;
  }

  private void assign(Assignment assignment, Planes.Plane target) {
    Double scale = assignment.terms.size() == 1 ? assignment.terms.get(target) : null;
    if (scale == null) {
      planes.combine(
          target,
          List.copyOf(assignment.terms.keySet()),
          assignment.terms.values().stream().mapToDouble(Double::doubleValue).toArray());
      passes++;
    }
    assignment.vector.set(assignment.which, target, scale == null ? 1 : scale);
  }

  double dot(SplitVector a, SplitVector b) {
    return dot(a, 0, b, 0) + dot(a, 1, b, 1);
  }

  Complex inner(SplitVector a, SplitVector b) {
    return new Complex(dot(a, b), dot(a, 0, b, 1) - dot(a, 1, b, 0));
  }

  private double dot(SplitVector a, int ofA, SplitVector b, int ofB) {
    return a.part(ofA)
        .flatMap(
            left ->
                b.part(ofB)
                    .map(
                        right ->
                            left.scale() * right.scale() * planes.dot(left.plane(), right.plane())))
        .orElse(0.0);
  }
}
