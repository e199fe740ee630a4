package io.sparket.library.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Precision;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.sector.RandomOperators;
import io.sparket.kernels.internal.sector.SectorEngine;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.hamiltonian.Model;
import io.sparket.library.internal.krylov.Davidson;
import io.sparket.library.internal.method.Computation;
import io.sparket.library.internal.method.Conditions;
import io.sparket.library.internal.method.SectorUse;
import io.sparket.library.internal.method.SuppliedHost;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs jobs on the engine that they choose for themselves, and compares with the full engine and
 * closed forms.
 */
class SectorJobTest {
  private static final int QUBITS = 13;
  private static final long ALL = (1 << QUBITS) - 1;
  private static final SimulatorOptions OPTIONS =
      SimulatorOptions.defaults().withSeed(1).withThreads(1);

  private static Optional<SectorUse> use(Job job) {
    return Computation.of(job, new Conditions(Precision.DOUBLE, false, false, false)).inSector();
  }

  private static Report inSector(Job job) {
    SectorSpace space = use(job).orElseThrow().space();
    return SuppliedHost.run(
        job, () -> new SectorEngine(space, Shards.preferredFormat(Precision.DOUBLE), OPTIONS));
  }

  private static Report assertAsFull(Job job, double tolerance) {
    Report sector = inSector(job);
    Report full = SuppliedHost.run(job, () -> LocalSimulator.create(OPTIONS));
    assertThat(sector.energy().orElse(0)).isCloseTo(full.energy().orElse(0), within(tolerance));
    assertThat(sector.expectations()).hasSameSizeAs(full.expectations());
    full.expectations()
        .forEach(
            (name, value) ->
                assertThat(sector.expectation(name)).as(name).isCloseTo(value, within(tolerance)));
    for (int i = 0; i < full.amplitudes().size(); i++) {
      assertThat(
              sector
                  .amplitudes()
                  .get(i)
                  .value()
                  .minus(full.amplitudes().get(i).value())
                  .absSquared())
          .isLessThan(tolerance * tolerance);
    }
    assertThat(sector.figures().get("dimension")).isEqualTo(full.figures().get("dimension"));
    return sector;
  }

  private static Hamiltonian chain(int sites, String more) {
    return Hamiltonian.of(
        PauliSum.parse(
            IntStream.range(1, sites)
                .mapToObj(j -> "1 X%d X%d + 1 Y%1$d Y%2$d".formatted(j - 1, j))
                .collect(Collectors.joining(" + ", "", more))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 6, 12})
  void evolvesAndSearchesRandomOperators(int ones) {
    RandomGenerator random = new SplittableRandom(ones);
    Supplier<Hamiltonian> drawn =
        () ->
            Hamiltonian.of(
                chain(QUBITS, "")
                    .sum()
                    .plus(
                        RandomOperators.conserving(
                            random, QUBITS, new long[] {ALL}, 4, ones % 4 == 2)));
    Hamiltonian hamiltonian = drawn.get();
    long start = RandomOperators.filled(random, ALL, ones);
    for (Schedule schedule :
        List.of(Schedule.of(hamiltonian), Schedule.ramp(hamiltonian, drawn.get()))) {
      EvolveJob job =
          EvolveJob.of(schedule, 0.2)
              .withInitialState(start)
              .withAmplitudes(start, 0)
              .observing(
                  Observable.energy(),
                  Observable.sites(Pauli.Z),
                  Observable.parse("X2 Y9"),
                  Observable.entropy());
      assertAsFull(job.withMethod(Method.exact()), 1e-9);
      if (ones != 6) {
        assertAsFull(job.withMethod(Method.trotter(2).withSteps(3)), 1e-11);
      }
    }
    assertAsFull(
        GroundJob.of(hamiltonian).withInitialState(start).observing(Observable.sites(Pauli.Z)),
        1e-6);
  }

  @Test
  void findsTwoNumbersWhereOneSpinFollowsTheOther() {
    long[] spins = {0x7f, 0x7f << 7};
    Hamiltonian hamiltonian =
        Hamiltonian.of(RandomOperators.conserving(new SplittableRandom(4), 14, spins, 24, true));
    Report report =
        assertAsFull(
            EvolveJob.of(Schedule.of(hamiltonian), 0.3)
                .withMethod(Method.exact())
                .withInitialState(0b0010100_0101001)
                .withAmplitudes(0b0010100_0101001)
                .observing(Observable.sites(Pauli.Z), Observable.entropy()),
            1e-9);
    assertThat(report.statistics().sectorSize()).hasValue(21 * 35);
  }

  @Test
  void findsFreeFermionsOnSixtyThreeSites() {
    Report report = inSector(GroundJob.of(chain(63, "")).withOnes(2));
    assertThat(report.energy().orElseThrow())
        .isCloseTo(-4 * Math.cos(Math.PI / 64) - 4 * Math.cos(2 * Math.PI / 64), within(1e-9));
    assertThat(report.statistics().sectorSize()).hasValue(63 * 62 / 2);
  }

  @Test
  void givesOneParticleTheEntropyOfItsShareOnTheLeft() {
    Report report =
        inSector(
            EvolveJob.of(Schedule.of(chain(40, "")), 0.7)
                .withMethod(Method.exact())
                .withInitialState(1L << 21)
                .observing(Observable.entropy(), Observable.sites(Pauli.Z)));
    double left =
        IntStream.range(0, 20).mapToDouble(j -> (1 - report.expectation("Z" + j)) / 2).sum();
    assertThat(report.expectation("entropy"))
        .isCloseTo(-left * Math.log(left) - (1 - left) * Math.log(1 - left), within(1e-9));
  }

  @Test
  void keepsToTheStatesThatAConstrainedHopReaches() {
    String hops =
        IntStream.range(2, QUBITS)
            .mapToObj(
                j ->
                    "1 X%d X%d + 1 Y%1$d Y%2$d - 1 Z%3$d X%1$d X%2$d - 1 Z%3$d Y%1$d Y%2$d"
                        .formatted(j - 1, j, j - 2))
            .collect(Collectors.joining(" + ", "", " + 0.1 X0 X1 + 0.1 Y0 Y1"));
    Report report =
        assertAsFull(
            GroundJob.of(Hamiltonian.of(PauliSum.parse(hops))).withInitialState(0b1111), 1e-8);
    assertThat(report.figures().get("dimension").longValue())
        .isLessThan(report.statistics().sectorSize().orElseThrow());
  }

  @Test
  void usesRealVectorsWithoutAnyNumber() {
    Hamiltonian ising = Model.parse("ising:sites=13,h=3").hamiltonian();
    assertThat(use(GroundJob.of(ising)).orElseThrow().planes()).isEqualTo(2);
    assertAsFull(GroundJob.of(ising), 1e-8);
    assertAsFull(
        EvolveJob.of(Schedule.of(ising), 0.2).withMethod(Method.exact()).withAmplitudes(0, 5),
        1e-9);
  }

  /**
   * The start with the lowest diagonal is a singlet of closed shells; exchange makes the ground
   * state a triplet.
   */
  @Test
  void findsAMoleculeOfAnotherSpinThanItsClosedShells() {
    StringBuilder file = new StringBuilder("&FCI NORB=7,NELEC=6,MS2=0,\n&END\n");
    RandomGenerator random = new SplittableRandom(2);
    double[] levels = {-3, -2.5, -1, -0.85, 0.5, 1, 1.5};
    for (int p = 1; p <= 7; p++) {
      file.append("%s %d %2$d 0 0\n0.3 %2$d %2$d %2$d %2$d\n".formatted(levels[p - 1], p));
      for (int q = 1; q < p; q++) {
        file.append(
            "0.25 %d %1$d %d %2$d\n%s %1$d %2$d %1$d %2$d\n"
                .formatted(p, q, p == 4 && q == 3 ? 0.4 : random.nextDouble(0.05)));
      }
    }
    Hamiltonian molecule = Hamiltonian.parse("triplet.fcidump", file.toString());
    GroundJob job = GroundJob.of(molecule);
    assertThat(use(job).orElseThrow().planes()).isGreaterThan(Davidson.VECTORS);
    double lowest = assertAsFull(job, 1e-9).energy().orElseThrow();
    assertThat(lowest)
        .isLessThan(
            SuppliedHost.run(job.withInitialState(0b111111), LocalSimulator::create)
                    .energy()
                    .orElseThrow()
                - 0.01);
  }

  @Test
  void leavesTrotterStepsThatLeaveTheSectorToTheFullEngine() {
    List<PauliTerm> byAxis =
        chain(20, "").sum().terms().stream()
            .sorted(Comparator.comparing(term -> term.string().zMask() == 0))
            .toList();
    EvolveJob job =
        EvolveJob.of(Schedule.of(Hamiltonian.of(new PauliSum(byAxis))), 1).withInitialState(1);
    assertThat(use(job.withMethod(Method.trotter(2).withSteps(3)))).isEmpty();
    assertThat(use(job.withMethod(Method.exact()))).isPresent();
  }

  @Test
  void leavesSeparatePairsToTheFullEngineWhichStoresLess() {
    String pairs =
        IntStream.range(0, 10)
            .mapToObj(j -> "X%d X%d + Y%1$d Y%2$d".formatted(2 * j, 2 * j + 1))
            .collect(Collectors.joining(" + "));
    Schedule schedule = Schedule.of(Hamiltonian.of(PauliSum.parse(pairs)));
    assertThat(use(EvolveJob.of(schedule, 1).withMethod(Method.exact()).withInitialState(0x55555)))
        .isEmpty();
  }

  @Test
  void takesTrotterStepsOfElectronsWithTheirConstantPhase() {
    Hamiltonian hubbard = Model.parse("hubbard:sites=4x2,U=3,electrons=2").hamiltonian();
    assertAsFull(
        EvolveJob.of(Schedule.of(hubbard), 1)
            .withMethod(Method.trotter(2).withSteps(2))
            .withAmplitudes(3, 6, 9, 0x180)
            .observing(Observable.entropy(), Observable.energy()),
        1e-11);
  }

  @Test
  void refusesOnesThatDoNotFit() {
    assertThatThrownBy(() -> use(GroundJob.of(chain(4, " + 0.01 X2")).withOnes(2)))
        .hasMessageContaining("does not conserve");
    assertThatThrownBy(() -> use(GroundJob.of(chain(4, "")).withOnes(5)))
        .isInstanceOf(SettingException.class);
    assertThatThrownBy(
            () ->
                use(
                    EvolveJob.of(Schedule.of(chain(4, "")), 1)
                        .withMethod(Method.exact())
                        .withOnes(2)))
        .hasMessageContaining("first state has 0");
  }

  @Test
  void refusesAnEntropyThatIsTooLargeBeforeEvolving() {
    Job job =
        EvolveJob.of(Schedule.of(chain(40, "")), 1)
            .withMethod(Method.exact())
            .observing(Observable.entropy());
    assertThatThrownBy(() -> SuppliedHost.run(job, LocalSimulator::create))
        .hasMessageContaining("entropy needs a density matrix");
  }
}
