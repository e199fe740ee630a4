package io.sparket.library.arithmetic;

import static io.sparket.library.arithmetic.Integers.evaluate;
import static io.sparket.library.arithmetic.Integers.slice;
import static io.sparket.library.testing.Operators.assertPermutation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sparket.kernels.Gate;
import io.sparket.library.LittleEndian;
import io.sparket.library.Operation;
import io.sparket.library.oracle.DiscreteOracle;
import io.sparket.library.testing.Operators;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scratch qubits are checked as they are given back, so a dirty one fails any of these tests. */
class ModulusTest {
  private static final Modulus SEVEN = new Modulus(7);
  private static final Modulus FIFTEEN = new Modulus(15);

  private interface Case {
    void check(int modulus, int constant);
  }

  @Test
  void computesWorkedExamples() {
    assertThat(evaluate(3, 4, b -> SEVEN.add(5, b))).isEqualTo(2);
    assertThat(evaluate(3, 4, 2, (x, b) -> SEVEN.multiplyAdd(3, x, b))).containsExactly(4L, 0L);
    assertThat(LongStream.iterate(1, v -> evaluate(4, v, x -> FIFTEEN.multiply(7, x))).limit(5))
        .containsExactly(1L, 7L, 4L, 13L, 1L);
    assertThat(evaluate(4, 3, 1, (e, x) -> FIFTEEN.exponentiate(7, e, x))).containsExactly(3L, 13L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void addsForEachModulusAndEveryConstant(int n) {
    forEachResidue(
        n,
        (modulus, c) ->
            assertPermutation(
                b -> (b + c) % modulus,
                b -> b < modulus,
                n,
                q -> new Modulus(modulus).add(c, new LittleEndian(q))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void multipliesAndAddsForEachModulusAndEveryConstant(int n) {
    int size = 1 << n;
    forEachResidue(
        n,
        (modulus, c) ->
            assertPermutation(
                i -> i % size + (i / size + c * (i % size)) % modulus * size,
                i -> i / size < modulus,
                2 * n,
                q -> new Modulus(modulus).multiplyAdd(c, slice(q, 0, n), slice(q, n, 2 * n))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void multipliesForEachModulusAndEveryUnit(int n) {
    forEachUnit(
        n,
        (modulus, c) ->
            assertPermutation(
                x -> c * x % modulus,
                x -> x < modulus,
                n,
                q -> new Modulus(modulus).multiply(c, new LittleEndian(q))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void exponentiatesForEachModulusAndEveryUnit(int n) {
    int size = 1 << n;
    forEachUnit(
        n,
        (modulus, g) ->
            assertPermutation(
                i -> i % size + timesPower(i / size, g, i % size, modulus) * size,
                i -> i / size < modulus,
                2 * n,
                q -> new Modulus(modulus).exponentiate(g, slice(q, 0, n), slice(q, n, 2 * n))));
  }

  @Test
  void anyPowerOfTheOracleIsOneMultiplication() {
    DiscreteOracle oracle = FIFTEEN.multiplier(7);
    // 7 has order 4.
    for (long power : new long[] {0, 1, 2, Long.MAX_VALUE}) {
      assertPermutation(
          x -> timesPower(x, 7, power % 4, 15), x -> x < 15, 4, q -> oracle.apply(power, q));
    }
    assertThat(Operators.gates(4, q -> oracle.apply(1_000_001, q)))
        .hasSameSizeAs(Operators.gates(4, q -> FIFTEEN.multiply(7, new LittleEndian(q))));
  }

  @Test
  void outsideControlsReachOnlyTheThreeAdditionsOfTheConstant() {
    List<Gate> gates = Operators.gates(4, q -> SEVEN.add(5, slice(q, 1, 4)).controlled(q.get(0)));
    assertThat(gates).filteredOn(gate -> (gate.support() & 1) != 0).hasSize(3 * 4);
  }

  @Test
  void borrowsTheStatedNumberOfQubits() {
    assertThat(qubitsUsed(b -> FIFTEEN.add(7, b))).isEqualTo(4 + 2);
    assertThat(qubitsUsed(x -> FIFTEEN.multiply(7, x))).isEqualTo(4 + 6);
  }

  @Test
  void rejectsBadArguments() {
    assertRejected(b -> new Modulus(0).add(0, b), "modulus must be at least 1, but is 0");
    assertRejected(b -> SEVEN.add(7, b), "must be from 0 to 6, but is 7");
    assertRejected(b -> SEVEN.add(-1, b), "must be from 0 to 6, but is -1");
    assertRejected(b -> SEVEN.multiplyAdd(7, b, b), "must be from 0 to 6, but is 7");
    assertRejected(b -> SEVEN.multiplyAdd(1, b, b), "appears twice");
    assertRejected(b -> SEVEN.exponentiate(2, b, b), "appears twice");
    assertRejected(b -> new Modulus(9).add(1, b), "need 4 qubits, but the register has 3");
    assertRejected(b -> new Modulus(9).multiply(2, b), "need 4 qubits, but the register has 3");
    assertRejected(b -> new Modulus(6).multiply(4, b), "share the factor 2");
    assertRejected(b -> SEVEN.exponentiate(0, b, b), "share the factor 7");
    assertRejected(b -> FIFTEEN.multiplier(5).apply(1, b.qubits()), "share the factor 5");
    assertRejected(b -> SEVEN.multiplier(2).apply(-1, b.qubits()), "power must be at least 0");
  }

  private static void assertRejected(Function<LittleEndian, Operation> operation, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> evaluate(3, 0, operation))
        .withMessageContaining(message);
  }

  private static int qubitsUsed(Function<LittleEndian, Operation> operation) {
    return Long.bitCount(
        Operators.gates(4, q -> operation.apply(new LittleEndian(q))).stream()
            .mapToLong(Gate::support)
            .reduce(0, (a, b) -> a | b));
  }

  /** Takes every modulus up to three qubits, and then small, even, prime, composite and full. */
  private static void forEachResidue(int n, Case test) {
    (n < 4 ? IntStream.rangeClosed(1, 1 << n) : IntStream.of(3, 10, 11, 15, 16))
        .parallel()
        .forEach(modulus -> IntStream.range(0, modulus).forEach(c -> test.check(modulus, c)));
  }

  private static void forEachUnit(int n, Case test) {
    forEachResidue(
        n,
        (modulus, c) -> {
          if (BigInteger.valueOf(c).gcd(BigInteger.valueOf(modulus)).equals(BigInteger.ONE)) {
            test.check(modulus, c);
          }
        });
  }

  private static long timesPower(long x, long base, long exponent, long modulus) {
    return LongStream.range(0, exponent).reduce(x, (value, i) -> value * base % modulus);
  }
}
