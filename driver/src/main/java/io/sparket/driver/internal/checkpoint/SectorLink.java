package io.sparket.driver.internal.checkpoint;

import io.sparket.driver.internal.state.Manifest;
import io.sparket.driver.internal.state.SavedState;
import io.sparket.driver.internal.state.Snapshot;
import io.sparket.kernels.Gate;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.LadderSum;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.kernels.internal.query.Draws;
import io.sparket.kernels.internal.sector.RowTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The sector engine under checkpoints. It loads a checkpoint when the replay ends, since only then
 * has it lent the vectors. Until then it takes the X gates that make its start, which cost nothing.
 */
final class SectorLink implements EngineLink {
  private final ExtendedSimulator engine;
  private final CallLog log;
  private final long length;
  private final int bits;

  /** The axis of the latest rotation, and the log's trace just after it. */
  private @Nullable PauliString axis;

  private long traceAfterRotation;

  SectorLink(ExtendedSimulator engine, CallLog log) {
    this.engine = engine;
    this.log = log;
    length = (long) engine.sector().orElseThrow().size();
    bits = Long.SIZE - Long.numberOfLeadingZeros(length);
  }

  @Override
  public Manifest.Content endReplay() {
    return log.checkpoints.load(
        (folder, manifest) -> SavedState.of(folder, manifest).loadInto(engine));
  }

  @Override
  public void skipAllocation(int count) {
    engine.allocate(count);
  }

  @Override
  public void skip(Gate gate) {
    if (gate instanceof Gate.Rotation) {
      log.skipGate();
    } else {
      engine.apply(gate);
    }
  }

  @Override
  public void skipMeasurement() {
    throw log.checkpoints.diverged();
  }

  @Override
  public void skipSample(int shots) {
    Draws.skipSample(shots, engine.random());
  }

  /**
   * Part of a run of rotations that join would leave the sector, so a slice ends only between two
   * runs.
   */
  @Override
  public boolean endsSliceBefore(Gate gate) {
    return log.pacer.endsSlice(bits)
        && gate instanceof Gate.Rotation next
        && axis != null
        && traceAfterRotation == log.arguments().value()
        && !LadderSum.joins(axis, next.axis());
  }

  @Override
  public boolean endsSliceWith(Gate gate) {
    axis = gate instanceof Gate.Rotation rotation ? rotation.axis() : null;
    traceAfterRotation = log.arguments().value();
    return false;
  }

  /** The engine puts work off until it is asked something. */
  @Override
  public void drain() {
    engine.sectorAccess().read(0, RowTask.Part::number);
  }

  @Override
  public boolean isDrained() {
    return true;
  }

  @Override
  public Snapshot snapshot() {
    return Snapshot.of(engine);
  }

  @Override
  public void lend(long[] directions, int count, Consumer<Loan> work) {
    log.arguments().add(count);
    log.add(CallLog.Kind.LEND_VECTORS);
    engine.withVectors(
        directions, count, vectors -> work.accept(new SectorLoan(this, vectors, length, bits)));
  }

  private record SectorLoan(SectorLink link, Vectors vectors, long length, int bits)
      implements Loan {
    @Override
    public void drain() {
      link.drain();
    }

    @Override
    public Snapshot snapshot() {
      return link.snapshot();
    }
  }
}
