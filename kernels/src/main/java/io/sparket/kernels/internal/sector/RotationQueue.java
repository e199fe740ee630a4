package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Gate;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.internal.extension.LadderSum;
import java.util.ArrayList;
import java.util.List;

/**
 * Joins neighbouring Pauli rotations that flip the same qubits and commute. One of them alone would
 * leave the sector, where together they do not.
 */
final class RotationQueue {
  /** The rotations that go to the planes at once. */
  private static final int BATCH = 1 << 12;

  private final SectorBasis basis;
  private final List<PauliTerm> run = new ArrayList<>();
  private List<PairRotation> finished = new ArrayList<>();

  RotationQueue(SectorBasis basis) {
    this.basis = basis;
  }

  void add(Gate.Rotation rotation) {
    if (!run.isEmpty() && !LadderSum.joins(run.get(0).string(), rotation.axis())) {
      endRun();
    }
    run.add(new PauliTerm(rotation.angle() / 2, rotation.axis()));
  }

  boolean isFull() {
    return finished.size() >= BATCH;
  }

  boolean isEmpty() {
    return finished.isEmpty() && run.isEmpty();
  }

  /** Returns the rotations that no later gate could join. */
  List<PairRotation> takeFinished() {
    List<PairRotation> taken = finished;
    finished = new ArrayList<>();
    return taken;
  }

  List<PairRotation> takeAll() {
    if (!run.isEmpty()) {
      endRun();
    }
    return takeFinished();
  }

  private void endRun() {
    long flips = run.get(0).string().xMask();
    LadderSum generator = LadderSum.of(new PauliSum(run)).actingOn(basis.space());
    run.clear();
    if (!generator.staysIn(basis.space())) {
      throw new IllegalStateException("a rotation leads out of the sector");
    }
    List<LadderSum.Move> moves = new ArrayList<>();
    for (LadderSum.Move move : generator.moves()) {
      moves.add(
          new LadderSum.Move(
              flips,
              move.pattern(),
              move.signs() ^ basis.reordered(flips),
              move.coefficient().times(basis.storedSign(flips))));
    }
    if (!moves.isEmpty()) {
      finished.add(new PairRotation(flips, moves));
    }
  }
}
