package io.sparket.library.estimation;

import static io.sparket.library.Ops.rz;
import static io.sparket.library.Ops.x;
import static io.sparket.library.estimation.PhaseEstimation.bayesian;
import static io.sparket.library.estimation.PhaseEstimation.randomWalk;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Result;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.Machine;
import io.sparket.library.Procedure;
import io.sparket.library.Register;
import io.sparket.library.oracle.ContinuousOracle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ContinuousEstimationTest {
  private static final double OMEGA = 0.344;
  private static final ContinuousOracle SPIN = (time, q) -> rz(2 * OMEGA * time, q.get(0));

  private final Machine machine =
      Machine.local(SimulatorOptions.defaults().withSeed(8).withThreads(1));
  private final Register target = machine.allocate(1);

  ContinuousEstimationTest() {
    machine.apply(x(target.get(0)));
  }

  @AfterEach
  void close() {
    machine.close();
  }

  @Test
  void theBayesianMedianErrorIsBelowAThousandth() {
    assertThat(sortedErrors(bayesian(SPIN, target, 0, 1, 20_001, 60), 50)[25]).isLessThan(1e-3);
  }

  /** After ZERO at t = 1, θ = 0, the density on [0, π] is (1 + cos φ)/π. */
  @Test
  void thePosteriorMeanIsTheTrapezoidIntegral() {
    GridPosterior fine = new GridPosterior(0, PI, 2001);
    fine.update(1, 0, Result.ZERO);
    assertThat(fine.mean()).isCloseTo(PI / 2 - 2 / PI, within(1e-6));
    GridPosterior coarse = new GridPosterior(0, PI, 3);
    coarse.update(1, 0, Result.ONE);
    assertThat(coarse.mean()).isCloseTo(3 * PI / 4, within(1e-12));
  }

  @Test
  void aPosteriorWithNoWeightLeftFails() {
    assertThatThrownBy(() -> new GridPosterior(0, 1, 5).update(0, 0, Result.ONE))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("no grid point from 0.0 to 1.0 explains the outcomes");
  }

  @Test
  void theRandomWalkConvergesInNinetyNineRunsOfAHundred() {
    assertThat(sortedErrors(randomWalk(SPIN, target, 0, 1, 40, 2000), 400)[395]).isLessThan(1e-3);
  }

  @Test
  void aStepIsUndoneExactlyAndAnEmptyWalkOnlyWidens() {
    RandomWalk walk = new RandomWalk(0.5, 2);
    walk.step(Result.ONE);
    assertThat(walk.mean()).isCloseTo(0.5 + 2 * Math.exp(-0.5), within(1e-12));
    assertThat(walk.deviation() / 2).isCloseTo(0.795060, within(5e-7));
    walk.undo();
    walk.undo();
    assertThat(walk.steps()).isZero();
    assertThat(walk.mean()).isCloseTo(0.5, within(1e-12));
    assertThat(2 / walk.deviation()).isCloseTo(0.795060, within(5e-7));
  }

  @Test
  void theRandomWalkFailsAtItsCapAndGivesBackItsQubit() {
    assertThatThrownBy(() -> machine.run(randomWalk(SPIN, target, 0, 1, 40, 79)))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("did not confirm 40 steps in 79 experiments");
    assertThat(machine.simulator().allocated()).isEqualTo(1);
  }

  @Test
  void rejectsBadArguments() {
    assertRejected(() -> bayesian(SPIN, target, 1, 1, 9, 9), "finite and ascending");
    assertRejected(() -> bayesian(SPIN, target, 0, 1 / 0.0, 9, 9), "finite and ascending");
    assertRejected(() -> bayesian(SPIN, target, 0, 1, 1, 9), "grid points must be at least 2");
    assertRejected(() -> bayesian(SPIN, target, 0, 1, 9, 0), "experiments must be at least 1");
    assertRejected(() -> bayesian(SPIN, target, 0, 1, 9, 7000), "the last time overflows");
    assertRejected(() -> randomWalk(SPIN, target, Double.NaN, 1, 9, 99), "mean must be finite");
    assertRejected(() -> randomWalk(SPIN, target, 0, 0, 9, 99), "deviation must be positive");
    assertRejected(() -> randomWalk(SPIN, target, 0, 1, 0, 99), "steps must be at least 1");
    assertRejected(() -> randomWalk(SPIN, target, 0, 1, 9, 0), "cap must be at least 1");
  }

  private static void assertRejected(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }

  private double[] sortedErrors(Procedure<Double> estimation, int runs) {
    return IntStream.range(0, runs)
        .mapToDouble(run -> Math.abs(machine.run(estimation) - OMEGA))
        .sorted()
        .toArray();
  }
}
