package io.sparket.library.estimation;

import io.sparket.kernels.Result;
import java.util.ArrayDeque;
import java.util.Deque;

/** A Gaussian belief about a phase, which narrows one outcome at a time and can step back. */
final class RandomWalk {
  private static final double SHRINK = Math.sqrt(1 - 1 / Math.E);
  private static final double STRIDE = 1 / Math.sqrt(Math.E);

  private final Deque<Result> outcomes = new ArrayDeque<>();
  private double mean;
  private double deviation;

  RandomWalk(double mean, double deviation) {
    this.mean = mean;
    this.deviation = deviation;
  }

  double mean() {
    return mean;
  }

  double deviation() {
    return deviation;
  }

  int steps() {
    return outcomes.size();
  }

  void step(Result outcome) {
    mean += move(outcome);
    outcomes.push(outcome);
    deviation *= SHRINK;
  }

  /** Widens the belief, and takes back the last step if there is one. */
  void undo() {
    deviation /= SHRINK;
    if (!outcomes.isEmpty()) {
      mean -= move(outcomes.pop());
    }
  }

  private double move(Result outcome) {
    return (outcome == Result.ONE ? STRIDE : -STRIDE) * deviation;
  }
}
