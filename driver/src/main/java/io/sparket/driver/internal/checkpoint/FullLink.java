package io.sparket.driver.internal.checkpoint;

import io.sparket.driver.internal.state.Manifest;
import io.sparket.driver.internal.state.SavedState;
import io.sparket.driver.internal.state.Snapshot;
import io.sparket.kernels.Gate;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.engine.ShardVectors;
import io.sparket.kernels.internal.engine.StateAccess;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.kernels.internal.query.Lookup;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The full engine under checkpoints. It loads a checkpoint at once, and may stop after any gate.
 */
final class FullLink implements EngineLink {
  private final StateAccess access;
  private final CallLog log;
  private final Manifest.Content loaded;
  private long skippedGates;

  FullLink(ExtendedSimulator engine, CallLog log) {
    this.access = engine.access();
    this.log = log;
    loaded =
        log.isReplaying()
            ? log.checkpoints.load(
                (folder, manifest) -> SavedState.of(folder, manifest).loadInto(engine))
            : Manifest.Content.STATE;
  }

  @Override
  public Manifest.Content endReplay() {
    access.skipGates(skippedGates);
    return loaded;
  }

  /** The loaded state has brought its qubits. */
  @Override
  public void skipAllocation(int count) {}

  @Override
  public void skip(Gate gate) {
    skippedGates++;
  }

  @Override
  public void skipMeasurement() {
    access.skipMeasurement();
  }

  @Override
  public void skipSample(int shots) {
    access.skipSample(shots);
  }

  @Override
  public boolean endsSliceBefore(Gate gate) {
    return false;
  }

  @Override
  public boolean endsSliceWith(Gate gate) {
    return log.pacer.endsSlice(access.activeBits());
  }

  @Override
  public void drain() {
    access.settle();
    runPutOffWork();
  }

  /** A backend may put work off until it is asked something. */
  private void runPutOffWork() {
    access.backend().ask(new Lookup(Bits.NONE));
  }

  @Override
  public boolean isDrained() {
    return access.isDrained();
  }

  @Override
  public Snapshot snapshot() {
    return Snapshot.of(access.backend(), access.settle());
  }

  @Override
  public void lend(long[] directions, int count, Consumer<Loan> work) {
    ShardVectors lent = log.isReplaying() ? null : access.lendVectors(directions, count);
    log.arguments().add(directions).add(count);
    long[] basis =
        log.answer(
            CallLog.Kind.LEND_VECTORS,
            words -> words >= AnswerWords.EMBEDDING,
            () -> AnswerWords.ofEmbedding(Objects.requireNonNull(lent).basis()));
    ShardLoan loan = new ShardLoan(AnswerWords.toEmbedding(basis), count, lent);
    work.accept(loan);
    if (loan.real != null) {
      access.takeBack(loan.real);
    }
  }

  private final class ShardLoan implements Loan {
    private final Embedding basis;
    private final int count;
    private @Nullable ShardVectors real;

    ShardLoan(Embedding basis, int count, @Nullable ShardVectors real) {
      this.basis = basis;
      this.count = count;
      this.real = real;
    }

    @Override
    public long length() {
      return 1L << basis.bits();
    }

    @Override
    public int bits() {
      return basis.bits() + Vectors.bitsFor(count);
    }

    @Override
    public ShardVectors vectors() {
      if (real == null) {
        real = access.resumeVectors(basis, count);
      }
      return real;
    }

    @Override
    public void drain() {
      runPutOffWork();
    }

    @Override
    public Snapshot snapshot() {
      return Snapshot.of(access.backend(), vectors().settle());
    }
  }
}
