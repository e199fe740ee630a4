package io.sparket.library.internal.method;

import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Where a computation runs. Methods get checkpoints, parallel work and cancellation from here, and
 * need no code of their own for them. They must keep two rules: make the same calls when given the
 * same answers, and call {@link #simulate} only last in the job or last in a {@link #piece}.
 */
public interface Host extends ProgressSink {
  /** Numbered pieces that do not depend on each other. They may travel to an executor. */
  interface Pieces extends Serializable {
    /** Does one piece, on simulators of any seed. */
    long[] run(int number, Host host);
  }

  /** Lends a new simulator to some work, and then counts its statistics and closes it. */
  <T> T simulate(Function<ExtendedSimulator, T> work);

  /** Returns a number that depends on nothing but the job's seed. */
  long rootSeed();

  /** Makes the first state, once the register is allocated, if the conditions say so. */
  void loadState(Simulator simulator);

  /** Shows the job's final state. Calls that follow are not checkpointed. */
  default void showFinalState(Simulator simulator) {}

  /** Does work whose whole result is some words. A checkpoint keeps them in place of the work. */
  default long[] piece(Supplier<long[]> work) {
    return work.get();
  }

  /**
   * Does pieces 0 to {@code count - 1}, side by side where there is room.
   *
   * @param results takes them in order
   * @param progress takes the number that are done
   */
  default void pieces(int count, Pieces pieces, Consumer<long[]> results, IntConsumer progress) {
    for (int next = 0; next < count; next++) {
      int number = next;
      results.accept(piece(() -> pieces.run(number, this)));
      progress.accept(number + 1);
    }
  }

  /** Has a checkpoint written at the next chance, since the method may soon give up. */
  default void checkpointSoon() {}

  /** Has the gates from here on reported as progress towards a total; a total of 0 ends that. */
  default void expectGates(String unit, long total) {}

  @Override
  default void reached(String unit, long done, long total) {}
}
