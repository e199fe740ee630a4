package io.sparket.library.generator;

import static io.sparket.library.Ops.h;
import static io.sparket.library.Ops.rx;
import static io.sparket.library.Ops.x;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Procedure;
import io.sparket.library.Register;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.oracle.DeterministicStateOracle;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class OpenSystemTest {
  private static final EvolutionUnitary IDLE = (time, qs) -> Operation.identity();
  private static final EvolutionUnitary DRIVE = (time, qs) -> rx(2 * time, qs.get(0));
  private static final DeterministicStateOracle GROUND = qs -> Operation.identity();
  private static final List<Channel> DECAY = List.of(Channel.decay(1, 0));
  private static final List<PauliSum> EXCITED = List.of(sum("0.5 [] + -0.5 [Z0]"));

  private static PauliSum sum(String text) {
    return Hamiltonian.parse("test", text).sum();
  }

  private static List<Estimate> run(Procedure<List<Estimate>> average) {
    try (Machine machine = Machine.local(SimulatorOptions.defaults().withSeed(5))) {
      List<Estimate> estimates = machine.run(average);
      assertThat(machine.simulator().allocated()).isZero();
      return estimates;
    }
  }

  private static void assertAgrees(Estimate estimate, double exact, double largestError) {
    assertThat(estimate.standardError()).isPositive().isLessThan(largestError);
    assertThat(estimate.mean()).isCloseTo(exact, within(5 * estimate.standardError()));
  }

  @Test
  void decayEmptiesTheExcitedStateWithABinomialError() {
    Estimate left =
        run(OpenSystem.of(IDLE, DECAY, 0.5).average(1, qs -> x(qs.get(0)), 1, EXCITED, 4000))
            .get(0);
    assertAgrees(left, 0.367879, 0.008);
    assertThat(left.standardError())
        .isCloseTo(Math.sqrt(left.mean() * (1 - left.mean()) / 3999), withinPercentage(1e-6));
  }

  @Test
  void dephasingShrinksCoherenceTwiceAsFastAsItsRateAndDecayHalfAsFast() {
    OpenSystem system =
        OpenSystem.of(IDLE, List.of(Channel.dephasing(1, 0), Channel.decay(1, 2)), 0.5);
    List<PauliSum> observables = List.of(sum("[X0]"), sum("[X1]"), sum("[X2]"));
    List<Estimate> left =
        run(system.average(3, qs -> Operation.each(qs, q -> h(q)), 1, observables, 4000));
    assertAgrees(left.get(0), 0.135335, 0.016);
    assertThat(left.get(1).mean()).isCloseTo(1, within(1e-10));
    assertAgrees(left.get(2), Math.exp(-0.5), 0.01);
  }

  @Test
  void aDrivenAtomFollowsTheMasterEquationToItsSteadyState() {
    assertAgrees(
        run(OpenSystem.of(DRIVE, DECAY, 0.01).average(1, GROUND, 1, EXCITED, 400)).get(0),
        0.45614,
        0.012);
    assertAgrees(
        run(OpenSystem.of(DRIVE, DECAY, 0.1).average(1, GROUND, 8, EXCITED, 400)).get(0),
        4 / 9.0,
        0.02);
  }

  @Test
  void withNoRateEveryTrajectoryIsTheClosedEvolution() {
    OpenSystem system =
        OpenSystem.of(DRIVE, List.of(Channel.decay(0, 0), Channel.dephasing(0, 0)), 0.3);
    Estimate excited = run(system.average(1, GROUND, 1, EXCITED, 3)).get(0);
    assertThat(excited.mean()).isCloseTo(Math.pow(Math.sin(1), 2), within(1e-10));
    assertThat(excited.standardError()).isLessThan(1e-10);
  }

  @Test
  void anExcitedAtomJumpsOnceInTheLongRun() {
    try (Machine machine = Machine.local();
        Register atom = machine.allocate(1)) {
      machine.apply(x(atom.get(0)));
      assertThat(machine.run(OpenSystem.of(IDLE, DECAY, 1).trajectory(50, atom))).isEqualTo(1);
    }
  }

  @Test
  void badArgumentsFail() {
    OpenSystem system = OpenSystem.of(IDLE, DECAY, 0.1);
    assertFails(() -> Channel.decay(-1, 0), "rate cannot be negative");
    assertFails(() -> Channel.dephasing(Double.NaN, 0), "rate must be finite");
    assertFails(() -> Channel.decay(1, -1), "index cannot be negative");
    assertFails(() -> OpenSystem.of(IDLE, DECAY, 0), "maximum step must be positive");
    assertFails(() -> system.average(1, GROUND, -1, EXCITED, 9), "time cannot be negative");
    assertFails(() -> system.average(1, GROUND, 1, EXCITED, 1), "at least 2 trajectories");
    assertFails(() -> system.average(1, GROUND, 1, List.of(sum("[Z1]")), 9), "has index 1");
    assertFails(() -> system.trajectory(1, List.of()), "outside a register of size 0");
  }

  private static void assertFails(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }
}
