package io.sparket.library.generator;

import static io.sparket.library.testing.Operators.assertOperator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.testing.Serial;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Register;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

class GeneratorSerializationTest {
  private static final PauliSum COMMUTING = PauliSum.parse("0.3 X0 X1 - 0.7 Z0 Z1");

  @Test
  void systemsOfPlainLambdasKeepTheirTerms() throws Exception {
    GeneratorSystem own = GeneratorSystem.of(2, j -> z(j + 1.0));
    GeneratorSystem chain = Serial.copy(SpinChain.ring(2)).ising(j -> j + 1, j -> 5);
    assertThat(PauliEvolutionSet.sum(Serial.copy(own.scale(2).add(chain))))
        .isEqualTo(PauliSum.parse("2 Z0 + 4 Z0 - X0 - 2 X1 - 5 Z0 Z1 - 5 Z0 Z1"));
  }

  @Test
  void aHugeSystemTravelsAsItsFunction() throws Exception {
    long size = 1L << 40;
    GeneratorSystem huge =
        GeneratorSystem.of(size, (LongFunction<GeneratorIndex> & Serializable) j -> z((double) j));
    GeneratorSystem copy = Serial.copy(huge.scale(2).add(SpinChain.open(100_000).heisenberg(3, 1)));
    assertThat(copy.term(21)).isEqualTo(z(42));
    assertThat(copy.term(size)).isEqualTo(z(-3));
    assertThatThrownBy(() -> Serial.copy(GeneratorSystem.of(size, j -> z(1))))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("(LongFunction<GeneratorIndex> & Serializable)");
  }

  @Test
  void evolutionsKeepTheirOperator() throws Exception {
    EvolutionGenerator generator = Serial.copy(PauliEvolutionSet.generator(COMMUTING));
    assertThat(generator.set()).isSameAs(PauliEvolutionSet.INSTANCE);
    assertThat(Serial.copy(JordanWignerEvolutionSet.INSTANCE))
        .isSameAs(JordanWignerEvolutionSet.INSTANCE);
    EvolutionSet ownSet = term -> PauliEvolutionSet.INSTANCE.unitary(term);
    GeneratorSystem terms = generator.system();
    TrotterSuzuki formula = Serial.copy(TrotterSuzuki.ofOrder(2));
    for (EvolutionUnitary unitary :
        List.of(
            formula.inSteps(generator, 2),
            formula.withMaxStep(
                new EvolutionSchedule(
                    ownSet, TimeDependentGeneratorSystem.of(s -> terms.scale(2 * s))),
                0.5),
            formula.inSteps(
                new EvolutionSchedule(
                    ownSet, TimeDependentGeneratorSystem.interpolate(terms, terms)),
                2))) {
      EvolutionUnitary copy = Serial.copy(unitary);
      assertOperator(
          DenseMatrix.of(COMMUTING, 2).evolution(1).entries(), 2, q -> copy.evolve(1, q));
    }
  }

  @Test
  void aScheduleThatCannotTravelSaysWhy() {
    DoubleFunction<GeneratorSystem> plain = s -> GeneratorSystem.of(List.of());
    assertThatThrownBy(() -> Serial.copy(TimeDependentGeneratorSystem.of(plain)))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("time-dependent");
  }

  @Test
  void solversSurvive() throws Exception {
    LcuSimulation lcu = Serial.copy(LcuSimulation.of(PauliSum.parse("0.5 X0"), 1, 8));
    EvolutionUnitary idle = (time, q) -> Operation.identity();
    OpenSystem open = Serial.copy(OpenSystem.of(idle, List.of(Channel.decay(100, 0)), 1));
    try (Machine machine = Machine.local(SimulatorOptions.defaults().withSeed(1))) {
      Register q = machine.allocate(1);
      assertThat(machine.run(lcu.tryEvolve(q))).isTrue();
      assertThat(machine.expectation(PauliSum.parse("Z0"), q)).isCloseTo(Math.cos(1), within(1e-6));
      List<Estimate> decayed =
          machine.run(open.average(1, r -> Ops.x(r.get(0)), 1, List.of(PauliSum.parse("Z0")), 2));
      assertThat(Serial.copy(decayed.get(0)).mean()).isCloseTo(1, within(1e-9));
    }
  }

  private static GeneratorIndex z(double coefficient) {
    return new GeneratorIndex(List.of(3), List.of(coefficient), List.of(0));
  }
}
