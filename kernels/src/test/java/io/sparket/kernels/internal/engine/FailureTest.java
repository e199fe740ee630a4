package io.sparket.kernels.internal.engine;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FailureTest {
  @Test
  void aFailureAmidTheGatesLeavesNoWrongStateToRead() {
    AtomicBoolean failed = new AtomicBoolean();
    SimulatorOptions options =
        SimulatorOptions.defaults()
            .withProgress(
                done -> {
                  if (!failed.getAndSet(true)) {
                    throw new CancellationException();
                  }
                });
    try (Simulator simulator = LocalSimulator.create(options)) {
      simulator.allocate(9);
      simulator.apply(CircuitFamily.entangler(new RandomGates(1, 9)).stream());
      assertThatThrownBy(() -> simulator.top(1)).isInstanceOf(CancellationException.class);
      assertThatIllegalStateException()
          .isThrownBy(() -> simulator.top(1))
          .withMessageContaining("earlier failure");
      assertThatIllegalStateException().isThrownBy(() -> simulator.measure(0));
    }
  }

  @Test
  void aRefusalRunsNothingAndIsRepeated() {
    try (Simulator simulator = Engines.create(Precision.DOUBLE, 0, 63)) {
      simulator.apply(IntStream.range(0, 63).mapToObj(Gates::h));
      assertThatThrownBy(() -> simulator.sample(1)).isInstanceOf(RefusalException.class);
      assertThatThrownBy(() -> simulator.measure(62)).isInstanceOf(RefusalException.class);
    }
  }
}
