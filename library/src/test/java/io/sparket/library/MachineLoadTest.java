package io.sparket.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.Gates;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.StateArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MachineLoadTest {
  /** The state |10⟩, in which qubit 1 is set. */
  private static final Consumer<Simulator> TWO =
      simulator -> StateArrays.write(simulator, new double[] {0, 0, 0, 0, 1, 0, 0, 0});

  private final Logger log = Logger.getLogger(Machine.class.getName());
  private final List<String> warnings = new ArrayList<>();
  private final Machine machine = Machine.local();

  @BeforeEach
  void listen() {
    log.setFilter(entry -> !warnings.add(entry.getMessage()));
  }

  @AfterEach
  void close() {
    log.setFilter(null);
    machine.close();
  }

  @Test
  void loadingGivesTheQubitsOfTheState() {
    Register loaded = machine.load(TWO);
    assertThat(machine.allocate(1).get(0).index()).isEqualTo(2);
    assertThat(machine.measure(loaded.littleEndian())).isEqualTo(2);
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> machine.load(TWO))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("already has 3 qubits");
  }

  @Test
  void allocatingBesideALoadedStateWarnsOnce() {
    machine.allocate(2).close();
    TWO.accept(machine.simulator());
    assertThat(machine.measure(machine.allocate(2).littleEndian())).isZero();
    machine.allocate(1);
    assertThat(warnings).singleElement().asString().contains("2 qubits", "Machine.load");
    assertThat(machine.measure(machine.adopt().littleEndian())).isEqualTo(2);
    assertThat(machine.adopt()).isEmpty();
  }

  @Test
  void loadingIntoARegisterAndBorrowingScratchAreQuiet() {
    Register register = machine.allocate(2);
    TWO.accept(machine.simulator());
    machine.allocate(1);
    machine.simulator().allocate(1);
    machine.apply(Operation.withScratch(1, scratch -> Operation.identity()));
    assertThat(machine.measure(register.littleEndian())).isEqualTo(2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFailedLoadCanBeTriedAgain() {
    assertThatThrownBy(() -> machine.load(TWO.andThen(simulator -> simulator.apply(Gates.x(5)))))
        .hasMessageContaining("qubit 5");
    assertThat(machine.load(TWO)).hasSize(2);
  }
}
