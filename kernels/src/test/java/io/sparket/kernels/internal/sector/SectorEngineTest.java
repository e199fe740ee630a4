package io.sparket.kernels.internal.sector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.extension.Interval;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shards;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares the sector engine with Pauli strings applied one by one to an array of all amplitudes.
 */
class SectorEngineTest {
  private static final int QUBITS = 10;
  private static final long ALL = (1 << QUBITS) - 1;
  private static final long EVEN = 0x155;

  private record Case(SectorSpace space, long[] masks, Format format, long seed) {
    double tolerance() {
      return format.precision() == Precision.DOUBLE ? 1e-11 : 1e-4;
    }

    SectorEngine start() {
      SectorEngine engine =
          new SectorEngine(
              space, format, SimulatorOptions.defaults().withSeed(seed).withThreads(2));
      engine.allocate(QUBITS);
      Arrays.stream(Bits.split(space.reference()))
          .forEach(bit -> engine.apply(Gates.x(Long.numberOfTrailingZeros(bit))));
      return engine;
    }

    Complex[] naiveStart() {
      return IntStream.rangeClosed(0, (int) ALL)
          .mapToObj(i -> i == space.reference() ? Complex.ONE : Complex.ZERO)
          .toArray(Complex[]::new);
    }
  }

  /**
   * Every filling of all qubits, of two spins, and of some qubits beside fixed ones; and no number
   * at all.
   */
  static List<Case> cases() {
    RandomGenerator random = new SplittableRandom(12);
    List<Case> cases = new ArrayList<>();
    BiConsumer<SectorSpace, long[]> add =
        (space, masks) -> {
          int number = cases.size();
          Precision precision = number % 4 == 3 ? Precision.SINGLE : Precision.DOUBLE;
          int lanes = number % 3 == 0 ? 0 : Shards.preferredFormat(precision).laneBits();
          cases.add(new Case(space, masks, new Format(precision, lanes, 7, 7), number));
        };
    for (long[] masks : new long[][] {{ALL}, {ALL & ~0x48}, {EVEN, ALL ^ EVEN}}) {
      for (int ones = 0; ones <= Long.bitCount(masks[0]); ones++) {
        for (int others = 0; others <= (masks.length == 1 ? 0 : 5); others++) {
          long reference =
              RandomOperators.filled(random, masks[0], ones)
                  | (masks.length == 1
                      ? 0x40 & ~masks[0]
                      : RandomOperators.filled(random, masks[1], others));
          add.accept(SectorSpace.counting(reference, masks), masks);
        }
      }
    }
    IntStream.range(0, 4).forEach(i -> add.accept(SectorSpace.free(0x21, ALL), new long[] {ALL}));
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void rotatesMultipliesAndReadsAsTheNaiveState(Case given) {
    RandomGenerator random = new SplittableRandom(given.seed);
    try (SectorEngine engine = given.start()) {
      Complex[] expected = given.naiveStart();
      for (PauliTerm term : operator(given, random, 12).terms()) {
        engine.apply(Gates.rotation(term.string(), 2 * term.coefficient()));
        expected =
            sum(
                new Complex(Math.cos(term.coefficient()), 0),
                expected,
                new Complex(0, -Math.sin(term.coefficient())),
                times(term.string(), expected));
      }
      assertAmplitudes(engine, expected, given.tolerance());

      PauliSum operator = operator(given, random, 16);
      Complex[] product = times(operator, expected);
      PauliSum leaving = PauliSum.parse("0.5 X1 Y4 + 0.25 X3 + 2 Z6");
      PauliSum diagonal = PauliSum.parse("0.5 Z1 Z8 + 0.25 Z3 + 2 Z6 Z0 + 1");
      double[] values = engine.expectations(List.of(operator, leaving, diagonal));
      assertThat(values)
          .containsExactly(
              new double[] {
                dot(expected, product),
                dot(expected, times(leaving, expected)),
                dot(expected, times(diagonal, expected))
              },
              within(given.tolerance()));
      Interval spectrum = engine.spectrum(operator).orElseThrow();
      assertThat(values[0])
          .isBetween(spectrum.lowest() - given.tolerance(), spectrum.highest() + given.tolerance());

      Complex a = new Complex(0.3, -0.4);
      Complex b = new Complex(-0.1, 0.2);
      engine.withVectors(
          Bits.NONE,
          2,
          vectors -> {
            vectors.product(operator, 0, 1).add();
            vectors.mix(0, 1, a, b, b, a);
          });
      assertAmplitudes(engine, sum(a, expected, b, product), given.tolerance());
    }
  }

  private static PauliSum operator(Case given, RandomGenerator random, int hops) {
    PauliSum conserving =
        RandomOperators.conserving(random, QUBITS, given.masks, hops, random.nextBoolean());
    return given.space.conserved() == SectorSpace.Conserved.NOTHING
        ? conserving.plus(PauliSum.parse("0.7 X0 + 0.2 Y9 Z2"))
        : conserving;
  }

  /** Every hop of one spin is paired with every hop of the other, which takes the matrix kernel. */
  @ParameterizedTest
  @EnumSource(Precision.class)
  void multipliesByDensePairsOfHops(Precision precision) {
    RandomGenerator random = new SplittableRandom(5);
    List<PauliTerm> terms = new ArrayList<>();
    for (PauliString[] up : hops(0)) {
      for (PauliString[] down : hops(1)) {
        double size = random.nextGaussian() / 16;
        for (PauliString first : up) {
          for (PauliString second : down) {
            terms.add(
                new PauliTerm(
                    size,
                    new PauliString(
                        first.xMask() | second.xMask(), first.zMask() | second.zMask())));
          }
        }
      }
    }
    PauliSum operator = new PauliSum(terms);
    for (int lanes : new int[] {0, Shards.preferredFormat(precision).laneBits()}) {
      Case given =
          new Case(
              SectorSpace.counting(0x1f, EVEN, ALL ^ EVEN),
              Bits.NONE,
              new Format(precision, lanes, 7, 7),
              0);
      try (SectorEngine engine = given.start()) {
        engine.withVectors(
            Bits.NONE,
            2,
            vectors -> {
              vectors.product(operator, 0, 1).add();
              vectors.product(operator, 1, 0).add();
            });
        Complex[] start = given.naiveStart();
        assertAmplitudes(
            engine,
            sum(Complex.ONE, start, Complex.ONE, times(operator, times(operator, start))),
            given.tolerance());
      }
    }
  }

  /**
   * With these signs on the other spin, the halves of the stored matrix factorise as a molecule's
   * do.
   */
  private static List<PauliString[]> hops(int spin) {
    List<PauliString[]> hops = new ArrayList<>();
    for (int i = spin; i < QUBITS; i += 2) {
      for (int j = i + 2; j < QUBITS; j += 2) {
        long flips = 1L << i | 1L << j;
        hops.add(new PauliString[] {new PauliString(flips, 0), new PauliString(flips, flips)});
      }
    }
    return hops;
  }

  @Test
  void drawsAndRanksAsTheFullEngine() {
    Case given =
        new Case(
            SectorSpace.counting(0x0f, EVEN, ALL ^ EVEN),
            new long[] {EVEN, ALL ^ EVEN},
            Shards.preferredFormat(Precision.DOUBLE),
            3);
    try (Simulator sector = given.start();
        Simulator full = LocalSimulator.create(SimulatorOptions.defaults().withSeed(3))) {
      full.allocate(QUBITS);
      IntStream.range(0, 4).forEach(qubit -> full.apply(Gates.x(qubit)));
      for (PauliTerm term : operator(given, new SplittableRandom(1), 40).terms()) {
        Stream.of(sector, full)
            .forEach(each -> each.apply(Gates.rotation(term.string(), term.coefficient())));
      }
      assertThat(sector.sample(500)).isEqualTo(full.sample(500));
      assertThat(sector.top(7).stream().map(Amplitude::index))
          .isEqualTo(full.top(7).stream().map(Amplitude::index).toList());
      assertThat(sector.statistics().sectorSize()).hasValue(100);
    }
  }

  @Test
  void failsRatherThanLeaveTheSector() {
    try (Simulator engine =
        new Case(
                SectorSpace.counting(3, ALL),
                Bits.NONE,
                Shards.preferredFormat(Precision.DOUBLE),
                0)
            .start()) {
      engine.apply(Gates.rotation(PauliString.parse("X0 X1"), 1));
      assertThatThrownBy(() -> engine.amplitudes(3)).hasMessageContaining("out of the sector");
    }
  }

  private static void assertAmplitudes(Simulator engine, Complex[] expected, double tolerance) {
    List<Complex> found = engine.amplitudes(LongStream.rangeClosed(0, ALL).toArray());
    double distance =
        IntStream.range(0, expected.length)
            .mapToDouble(i -> found.get(i).minus(expected[i]).absSquared())
            .sum();
    assertThat(Math.sqrt(distance)).isLessThan(tolerance);
  }

  private static Complex[] times(PauliString string, Complex[] state) {
    Complex[] result = new Complex[state.length];
    Complex phase = Complex.phase(Math.PI / 2 * Long.bitCount(string.xMask() & string.zMask()));
    for (int i = 0; i < state.length; i++) {
      result[i ^ (int) string.xMask()] =
          state[i].times(phase).times(Long.bitCount(i & string.zMask()) % 2 == 0 ? 1 : -1);
    }
    return result;
  }

  private static Complex[] times(PauliSum operator, Complex[] state) {
    Complex[] result = sum(Complex.ZERO, state, Complex.ZERO, state);
    for (PauliTerm term : operator.terms()) {
      result =
          sum(Complex.ONE, result, new Complex(term.coefficient(), 0), times(term.string(), state));
    }
    return result;
  }

  private static Complex[] sum(Complex a, Complex[] x, Complex b, Complex[] y) {
    Complex[] result = new Complex[x.length];
    Arrays.setAll(result, i -> a.times(x[i]).plus(b.times(y[i])));
    return result;
  }

  private static double dot(Complex[] x, Complex[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i].conjugate().times(y[i]).re()).sum();
  }
}
