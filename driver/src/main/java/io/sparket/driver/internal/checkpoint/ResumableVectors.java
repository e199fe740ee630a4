package io.sparket.driver.internal.checkpoint;

import io.sparket.driver.internal.checkpoint.CallLog.Kind;
import io.sparket.driver.internal.state.Manifest;
import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.extension.AmplitudeRule;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.library.internal.CallHash;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Vectors whose calls are logged. A checkpoint falls only after a product or an inner product, when
 * no work is waiting, so that it changes neither the passes nor the rounding.
 */
final class ResumableVectors implements Vectors {
  private final ResumableSimulator owner;
  private final EngineLink.Loan loan;
  private final CallLog log;

  /** Absent while the calls are replayed. */
  private @Nullable Vectors real;

  ResumableVectors(ResumableSimulator owner, EngineLink.Loan loan, CallLog log) {
    this.owner = owner;
    this.loan = loan;
    this.log = log;
    real = owner.isReplaying() ? null : loan.vectors();
  }

  private Vectors real() {
    return Objects.requireNonNull(real);
  }

  /** Follows a call after which a checkpoint may fall. */
  private void endStep() {
    if (real == null && !log.isReplaying()) {
      owner.endReplay(Manifest.Content.VECTORS);
      real = loan.vectors();
    } else if (real != null && log.isDue()) {
      log.save(loan.snapshot(), Manifest.Content.VECTORS);
    }
  }

  /** A backend may put products off until it is asked something, and the clock would miss that. */
  private void runIfSliceEnds(int terms) {
    if (log.isSaving() && log.pacer.endsSlice(loan.bits(), Math.max(1, terms))) {
      loan.drain();
      if (log.pacer.isDueAfterSlice()) {
        log.pacer.makeDue();
      }
    }
  }

  /** Follows any other call, and makes it unless it is replayed. */
  private void change(Kind kind, Consumer<Vectors> call) {
    if (real != null) {
      call.accept(real);
    }
    log.add(kind);
    if (real == null && !log.isReplaying()) {
      throw log.checkpoints.diverged();
    }
  }

  @Override
  public long length() {
    return loan.length();
  }

  @Override
  public Precision precision() {
    return owner.precision();
  }

  @Override
  public Product product(PauliSum operator, int from, int to) {
    long identity = new CallHash().add(operator).add(from).add(to).value();
    return new Product() {
      private @Nullable Product prepared;

      @Override
      public void add() {
        if (real != null) {
          prepared = prepared == null ? real.product(operator, from, to) : prepared;
          prepared.add();
          runIfSliceEnds(operator.terms().size());
        }
        log.arguments().add(identity);
        log.add(Kind.PRODUCT);
        endStep();
      }
    };
  }

  @Override
  public void mix(int a, int b, Complex aa, Complex ab, Complex ba, Complex bb) {
    log.arguments().add(a).add(b).add(aa).add(ab).add(ba).add(bb);
    change(Kind.MIX, vectors -> vectors.mix(a, b, aa, ab, ba, bb));
  }

  @Override
  public void rewrite(int vector, int partner, AmplitudeRule rule) {
    log.arguments().add(vector).add(partner);
    change(Kind.REWRITE, vectors -> vectors.rewrite(vector, partner, rule));
  }

  @Override
  public Complex inner(int a, int b) {
    return answer(a, b, () -> real().inner(a, b));
  }

  @Override
  public double dot(int a, int b) {
    return answer(a, b, () -> new Complex(real().dot(a, b), 0)).re();
  }

  private Complex answer(int a, int b, Supplier<Complex> query) {
    log.arguments().add(a).add(b);
    long[] words =
        log.answer(
            Kind.INNER,
            length -> length == AnswerWords.COMPLEX,
            () -> AnswerWords.ofComplexes(List.of(query.get())));
    log.pacer.startSlice();
    endStep();
    return AnswerWords.toComplexes(words).get(0);
  }

  @Override
  public void whenDone(Runnable action) {
    if (real == null) {
      action.run();
    } else {
      real.whenDone(action);
    }
  }
}
